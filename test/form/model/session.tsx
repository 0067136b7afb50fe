/* oxlint-disable typescript/no-unsafe-return -- one untyped harness serves every schema here */
import { act, render } from "@testing-library/react";
import * as v from "fieldproof";
import {
  useErrorSummary,
  useFieldArray,
  useFieldValue,
  useValidatedField,
  useValidatedForm,
  useValidatedFormState,
  ValidationProvider,
} from "fieldproof/react";
import { useLayoutEffect, useSyncExternalStore } from "react";
import { vi } from "vitest";
import {
  alignBranches,
  blank,
  follow,
  givenOf,
  isKeyed,
  placesOf,
  randomNode,
  type Node,
  type Place,
} from "./model.js";
import { randomOf, type Random } from "./random.js";
import { randomSpec, schemaOf, UNREADABLE, type Leaf, type Spec } from "./spec.js";

type Seen = Map<string, any>;

function useSeen(seen: Seen, key: string, snapshot: unknown): null {
  useLayoutEffect(() => {
    seen.set(key, snapshot);
    return () => void seen.delete(key);
  });
  return null;
}

const probes = {
  field: function FieldProbe({ form, path, seen }: any) {
    return useSeen(seen, `field ${path}`, useValidatedField(form, path));
  },
  list: function ListProbe({ form, path, seen }: any) {
    return useSeen(seen, `list ${path}`, useFieldArray(form, path));
  },
  value: function ValueProbe({ form, path, seen }: any) {
    return useSeen(seen, `value ${path}`, { value: useFieldValue(form, path) });
  },
  form: function FormProbe({ form, seen }: any) {
    return useSeen(seen, "form ", { ...useValidatedFormState(form), items: useErrorSummary(form).items });
  },
};

/** Hooks as `kind path`. They render apart from the form's owner, so that only their own subscriptions update them. */
function Probes({ form, hooks, seen }: any) {
  const names: string[] = useSyncExternalStore(hooks.subscribe, hooks.get);
  return names.map((name) => {
    const [kind] = name.split(" ");
    const Probe = probes[kind as keyof typeof probes];
    return <Probe key={name} form={form} path={name.slice(kind!.length + 1)} seen={seen} />;
  });
}

function Owner({ schema, options, onForm }: any) {
  const form = useValidatedForm(schema, options);
  useLayoutEffect(() => onForm(form));
  return null;
}

const isList = (spec: Spec): boolean => !!spec.item && !isKeyed(spec);

/** A random form and its model, to which the same random operations are applied. It needs fake timers. */
export class Session {
  readonly random: Random;
  readonly spec: Spec;
  readonly model: Node = blank();
  readonly log: string[] = [];
  readonly seen: Seen = new Map();
  readonly submitted: unknown[] = [];
  readonly thrown: unknown[] = [];
  form: any;
  /** The defaults that dirty state is measured against. */
  base: any;
  options: any;
  prop = 0;
  #baseNode = blank();
  #schema: unknown;
  #answers: (() => void)[] = [];
  #clock = 0;
  #savedAt = 0;
  /** Examples test which of the saved values outlast later defaults. */
  #hasSaved = false;
  #keys = 10;
  #hooks = ["form "];
  #owner: ReturnType<typeof render>;
  #probes: ReturnType<typeof render>;
  #listeners = new Set<() => void>();

  constructor(seed: number, kinds?: Leaf[]) {
    this.random = randomOf(seed);
    this.spec = randomSpec(this.random, kinds);
    this.options = {
      context: { first: 0, second: 0 },
      showErrors: this.random.pick(["blur", "change", "submit"]),
      onSubmit: (value: unknown) => {
        this.submitted.push(value);
        this.#savedAt = ++this.#clock;
      },
      onInvalid: () => {},
      onError: (error: unknown) => this.thrown.push(error),
    };
    if (this.random.chance(0.7)) this.options.defaultValues = this.#newDefaults(0);
    this.#swap();
    this.#owner = render(this.#ownerElement());
    const subscribe = (listener: () => void) => (this.#listeners.add(listener), () => this.#listeners.delete(listener));
    this.#probes = render(<Probes form={this.form} hooks={{ subscribe, get: () => this.#hooks }} seen={this.seen} />);
    act(() => this.#remount(0.6));
  }

  /** Applies one to three operations in one tick. */
  async step(): Promise<void> {
    const { random } = this;
    const operations: (() => unknown)[] = [
      ...Array(6).fill(this.#type),
      ...Array(3).fill(this.#editRows),
      ...Array(3).fill(this.#answer),
      ...Array(2).fill(this.#set),
      this.#editKeys,
      this.#leave,
      this.#reconfigure,
      this.#reconfigure,
      this.#reset,
      () => this.#remount(0.4),
    ];
    const operation = random.pick(operations);
    const isWrite = operation === this.#type || operation === this.#set;
    await act(async () => {
      for (let count = isWrite ? 1 + random.below(3) : 1; count--;) operation();
    });
  }

  /** Makes one edit, or leaves some fields. */
  edit(): void {
    const { random } = this;
    const others = [this.#set, this.#editKeys, this.#leave, () => this.#remount(0.4)];
    act(random.chance(0.65) ? random.pick([this.#type, this.#type, this.#editRows]) : random.pick(others));
  }

  /** Answers every check, in a random order. */
  async settle(): Promise<void> {
    await act(async () => {
      for (let round = 0; this.form.getState().isPending; round++) {
        if (round > 2000) throw new Error("The checks never settle.");
        this.#answer();
        for (let turn = 0; turn < 8; turn++) await Promise.resolve();
      }
    });
  }

  /** The schema as it is now, with async checks that answer at once. */
  get schema(): any {
    return schemaOf(this.spec, { prop: this.prop, wait: async () => {} });
  }

  /** What the mounted hooks would show if they mounted now. */
  mountAfresh(): Seen {
    const seen: Seen = new Map();
    const hooks = { subscribe: () => () => {}, get: () => this.#hooks };
    const { unmount } = render(<Probes form={this.form} hooks={hooks} seen={seen} />);
    const copy = new Map(seen);
    unmount();
    return copy;
  }

  end(): void {
    this.#probes.unmount();
    this.#owner.unmount();
  }

  #ownerElement() {
    return (
      <ValidationProvider timeZone="UTC">
        <Owner schema={this.#schema} options={this.options} onForm={(form: unknown) => void (this.form = form)} />
      </ValidationProvider>
    );
  }

  #swap(): void {
    this.#schema = schemaOf(this.spec, {
      prop: this.prop,
      wait: () => new Promise((done) => this.#answers.push(done)),
    });
  }

  #newDefaults(time: number): unknown {
    this.#baseNode = randomNode(this.spec, this.random, 0);
    if (time < Infinity) alignBranches(this.model, this.#baseNode);
    follow(this.model, this.#baseNode, time);
    // The extra key makes all defaults differ, also those that happen to hold the same.
    return (this.base = { ...givenOf(this.spec, this.#baseNode), version: ++this.#clock });
  }

  /** Picks a field that passes a test, and notes in the model that it is about to be written. */
  #write(what: string, test: (place: Place, path: string) => unknown): [Place | undefined, string] {
    const places = placesOf(this.spec, this.model).filter((place) => test(place, v.formatPath(place.segments)));
    if (!places.length) return [undefined, ""];
    const place = this.random.pick(places);
    const path = v.formatPath(place.segments);
    this.#clock++;
    for (const node of [...place.lists, place.node]) node.writtenAt = this.#clock;
    this.log.push(`${what} ${path}`);
    return [place, path];
  }

  /** A hook on a record's entry stays with it when its key is edited, so its path may no longer be the entry's. */
  #hook(kind: string, path: string): any {
    const hook = this.seen.get(`${kind} ${path}`);
    return hook?.name === path ? hook : undefined;
  }

  #type = (): void => {
    const [place, path] = this.#write("type", ({ spec }) => spec.leaf);
    if (!place) return;
    const { values, isOpaque } = place.spec.leaf!;
    const text = (place.node.text = this.random.pick(["", ...Object.keys(values), ...Object.keys(values)]));
    const asText = values[text] === UNREADABLE || (!isOpaque && this.random.chance(0.6));
    const [method, given] = asText ? ["setText", text] : ["setValue", values[text]];
    const hook = this.#hook("field", path);
    this.log.push(`  ${method} ${text}`);
    if (hook) hook[method](given);
    else this.form[method](path, given);
  };

  #set = (): void => {
    const [place, path] = this.#write(
      "set",
      ({ spec, segments }) => !spec.leaf && (segments.length || this.random.chance(0.2)),
    );
    if (!place) return;
    const { text, fields, rows } = randomNode(place.spec, this.random, this.#clock);
    Object.assign(place.node, { text, fields, rows });
    this.form.setValue(path, givenOf(place.spec, place.node));
  };

  #editRows = (): void => {
    const { random } = this;
    const [place, path] = this.#write("rows", ({ spec }) => isList(spec));
    if (!place) return;
    const { rows } = place.node;
    const list = this.#hook("list", path);
    const row = randomNode(place.spec.item!, random, this.#clock, 2);
    const item = givenOf(place.spec.item!, row);
    const [from, to] = [random.below(rows.length), random.below(rows.length)];
    const kind = !list
      ? "write"
      : !rows.length
        ? "append"
        : random.pick(["append", "insert", "remove", "remove", "move", "swap", "replace"]);
    this.log.push(`  ${kind} ${from} ${to}`);
    if (kind === "write") {
      if (random.chance(0.3)) rows.push(blank(this.#clock));
      this.form.setValue(`${path}[${rows.push(row) - 1}]`, item);
    } else if (kind === "insert") {
      rows.splice(from, 0, row);
      list.insert(from, item);
    } else if (kind === "remove") {
      rows.splice(from, 1);
      list.remove(list.rows[from]);
    } else if (kind === "replace") {
      rows.splice(0, rows.length, row);
      list.replace([item]);
    } else if (kind === "append" || from === to) {
      rows.push(row);
      list.append(item);
    } else if (kind === "move") {
      rows.splice(to, 0, ...rows.splice(from, 1));
      list.move(from, to);
    } else {
      [rows[from], rows[to]] = [rows[to]!, rows[from]!];
      list.swap(from, to);
    }
  };

  #editKeys = (): void => {
    const [place, path] = this.#write("keys", ({ spec }) => isKeyed(spec));
    if (!place) return;
    const { spec, node, segments } = place;
    const key = `${spec.collection === "record" ? "k" : ""}${++this.#keys}`;
    if (node.rows.length && this.random.chance(0.6)) {
      const row = this.random.pick(node.rows);
      this.form.setText(v.formatPath([...segments, { keyOf: row.key! }]), key);
      row.key = key;
    } else {
      node.rows.push({ ...randomNode(spec.item!, this.random, this.#clock, 2), key });
      this.form.setValue(`${path}[${key}]`, givenOf(spec.item!, node.rows.at(-1)!));
    }
  };

  #answer = (): void => {
    if (this.#answers.length && this.random.chance(0.8))
      this.#answers.splice(this.random.below(this.#answers.length), 1)[0]!();
    else vi.advanceTimersByTime(60);
  };

  #leave = (): void => {
    this.log.push("leave");
    for (const hook of this.seen.values()) if (this.random.chance(0.5)) hook.touch?.();
  };

  #reconfigure = (): void => {
    const { random } = this;
    const what = random.pick([this.#hasSaved ? "schema" : "defaults", "schema", "prop", "groups", "first", "second"]);
    this.log.push(what);
    const options = (this.options = { ...this.options });
    if (what === "defaults") options.defaultValues = this.#newDefaults(0);
    else if (what === "groups") options.groups = random.pick([undefined, ["strict"], ["default", "strict"]]);
    else if (what === "prop") this.prop = random.below(3);
    else if (what !== "schema") options.context = { ...options.context, [what]: random.below(9) };
    if (what === "prop" || what === "schema" || random.chance(0.3)) this.#swap();
    this.#owner.rerender(this.#ownerElement());
  };

  #reset = (): void => {
    const keepEdits = this.random.chance(0.6);
    const time = keepEdits ? this.#savedAt : Infinity;
    const values = keepEdits || this.random.chance(0.5) ? this.#newDefaults(time) : undefined;
    if (values) this.#hasSaved = true;
    if (!values) follow(this.model, this.#baseNode, time);
    this.log.push(`reset ${!!values} ${keepEdits}`);
    this.form.reset(values, { keepEdits });
  };

  #remount(share: number): void {
    const names = placesOf(this.spec, this.model).flatMap(({ spec, segments }) => {
      const kinds = isList(spec) ? ["list", "list", "list", "value"] : spec.leaf ? ["field"] : ["value"];
      if (!spec.leaf && this.random.chance(0.15)) kinds.push("field");
      return kinds.filter(() => this.random.chance(share)).map((kind) => `${kind} ${v.formatPath(segments)}`);
    });
    this.#hooks = [...new Set(["form ", ...this.#hooks.filter(() => this.random.chance(0.6)), ...names])].slice(0, 40);
    for (const listener of this.#listeners) listener();
  }
}
