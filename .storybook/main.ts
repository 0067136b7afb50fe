import type { StorybookConfig } from "@storybook/react-vite";
import { fromRoot, sourceAliases, standardDecorators } from "../test/support/vite-plugins.ts";
import { writeManual } from "./write-manual.ts";

writeManual(fromRoot(""));

const config: StorybookConfig = {
  framework: "@storybook/react-vite",
  stories: ["../stories/**/*.stories.tsx", "./manual/*.mdx"],
  // For the manual's pictures.
  staticDirs: [{ from: "../docs", to: "/docs" }],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y"],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // Only a development build lets the toolbar's inspector find a story's form.
  features: { sidebarOnboardingChecklist: false, developmentModeForBuild: true },
  viteFinal: (vite) => ({ ...vite, plugins: [...(vite.plugins ?? []), sourceAliases(), standardDecorators()] }),
};

export default config;
