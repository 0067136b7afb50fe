import * as a11y from "@storybook/addon-a11y/preview";
import { composeStories, composeStory, setProjectAnnotations } from "@storybook/react-vite";
import { userEvent } from "storybook/test";
import { beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import preview from "../.storybook/preview.js";
import signUp, { TryIt } from "../stories/sign-up.stories.js";

// Installs `navigator.clipboard`, without which a play function's `userEvent` is empty.
userEvent.setup();

// jsdom paints nothing, so contrast is checked when the stories run in Chromium.
const withoutContrast = { parameters: { a11y: { config: { rules: [{ id: "color-contrast", enabled: false }] } } } };
beforeAll(setProjectAnnotations([a11y, preview, withoutContrast]).beforeAll);

// As in Storybook, where only a play function's events are inside `act`, and a server's answer is not.
beforeEach(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false }));

type StoryFile = Parameters<typeof composeStories>[0];
const files = import.meta.glob<StoryFile>("../stories/**/*.stories.tsx", { eager: true });

for (const [file, exports] of Object.entries(files)) {
  describe(file.replace("../", ""), () => {
    for (const [name, story] of Object.entries<ReturnType<typeof composeStory>>(composeStories(exports))) {
      // The tag is for a story that needs layout or real input events.
      if (story.tags.includes("browser-only")) continue;
      test(`${name} plays through with no act() warning, and passes axe`, async () => {
        expect(story.play, "Every story needs a play function").toBeDefined();
        const log = vi.spyOn(console, "error");
        onTestFinished(() => log.mockRestore());
        await story.run();
        expect(log.mock.calls.filter(([message]) => /\bact\b/.test(String(message)))).toEqual([]);
      });
    }
  });
}

test("a story with an unlabelled input fails axe", async () => {
  const story = composeStory({ render: () => <input /> }, { title: "Unlabelled" });
  await expect(story.run()).rejects.toThrow(/Form elements must have labels/);
});

test.each([
  ["en", "ltr"],
  ["de", "ltr"],
  ["ar", "rtl"],
])("a story in %s is marked with its language and runs %s", async (locale, direction) => {
  await composeStory({ render: () => <p id="text">Text</p>, globals: { locale } }, { title: "Text" }).run();
  const frame = document.querySelector("#text")?.closest("[lang]");
  expect(frame).toHaveAttribute("lang", locale);
  expect(frame).toHaveAttribute("dir", direction);
});

const labelsOfSignUp = async (locale: string) => {
  await composeStory({ ...TryIt, globals: { locale } }, signUp).run();
  return [...document.querySelectorAll(".story :is(h2, label, button)")].map((own) => own.textContent.trim());
};

test.each(signUp.parameters.locales.slice(1))("sign-up has no English label and no bare key in %s", async (locale) => {
  const untranslated = [...(await labelsOfSignUp("en")), "Age", "Confirm", "Terms"];
  const labels = await labelsOfSignUp(locale);
  expect(labels).toHaveLength(7);
  expect(labels.filter((label) => untranslated.includes(label))).toEqual([]);
});

test("a story is wholly in English for a language that it lacks, and says so", async () => {
  expect(await labelsOfSignUp("fi")).toEqual(await labelsOfSignUp("en"));
  await labelsOfSignUp("fi");
  expect(document.querySelector(".story")).toHaveAttribute("lang", "en");
  expect(document.querySelector(".story")).toHaveTextContent(/translated into English, Deutsch/);
});
