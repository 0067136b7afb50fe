import * as Radix from "radix-ui";
import type { ComponentProps } from "react";
import { DayPicker } from "react-day-picker";
import "react-day-picker/style.css";

// Radix's primitives and react-day-picker under the names that a shadcn app has for them, with the stories' styles.

export const Select = Radix.Select.Root;

export const SelectTrigger = (props: ComponentProps<typeof Radix.Select.Trigger>) => (
  <Radix.Select.Trigger className="select-trigger" {...props} />
);

export const SelectValue = Radix.Select.Value;

export const SelectContent = (props: ComponentProps<typeof Radix.Select.Content>) => (
  <Radix.Select.Portal>
    <Radix.Select.Content className="select-content" position="popper" sideOffset={4} {...props} />
  </Radix.Select.Portal>
);

export const SelectItem = ({ children, ...props }: ComponentProps<typeof Radix.Select.Item>) => (
  <Radix.Select.Item {...props}>
    <Radix.Select.ItemText>{children}</Radix.Select.ItemText>
  </Radix.Select.Item>
);

export const Checkbox = (props: ComponentProps<typeof Radix.Checkbox.Root>) => (
  <Radix.Checkbox.Root className="checkbox" {...props} />
);

export const RadioGroup = Radix.RadioGroup.Root;

export const RadioGroupItem = (props: ComponentProps<typeof Radix.RadioGroup.Item>) => (
  <Radix.RadioGroup.Item className="radio" {...props} />
);

export const Switch = (props: ComponentProps<typeof Radix.Switch.Root>) => (
  <Radix.Switch.Root className="switch" {...props} />
);

export const Calendar = DayPicker;
