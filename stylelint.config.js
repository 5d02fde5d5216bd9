// Checks the styles against the browsers that package.json lists.

/** A browser that lacks one of these only goes without a nicety, or has a fallback beside it. */
const OPTIONAL = [
  "at-rules.page",
  ...["", ".syntax", ".inherits", ".initial-value"].map((part) => `at-rules.property${part}`),
  ...["accent-color", "contain-intrinsic-height", "content-visibility", "math-style", "paint-order", "scrollbar-width", "text-size-adjust", "zoom"].map((name) => `properties.${name}`),
];

export default {
  plugins: ["stylelint-browser-compat"],
  rules: {
    "plugin/browser-compat": [true, { allow: { features: OPTIONAL } }],
    // The plugin looks at neither functions nor nesting. These functions are known to be supported.
    "function-allowed-list": ["attr", "calc", "clamp", "grayscale", "inset", "linear-gradient", "max", "min", "minmax", "polygon", "repeat", "repeating-linear-gradient", "rgb", "rotate", "scale", "translateY", "var"],
    "max-nesting-depth": [0, { ignoreAtRules: ["media", "supports", "container"] }],
    "property-no-unknown": true,
  },
};
