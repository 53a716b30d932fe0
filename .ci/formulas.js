// Reads formulas as JSON, and prints each one that KaTeX or MathJax refuses.
const katex = require("katex");
const { mathjax } = require("mathjax-full/js/mathjax.js");
const { TeX } = require("mathjax-full/js/input/tex.js");
const { liteAdaptor } = require("mathjax-full/js/adaptors/liteAdaptor.js");
require("mathjax-full/js/input/tex/ams/AmsConfiguration.js");
require("mathjax-full/js/handlers/html.js").RegisterHTMLHandler(liteAdaptor());
const tex = new TeX({ packages: ["base", "ams"], maxBuffer: 1e6, formatError: (_, error) => { throw error; } });
const page = mathjax.document("", { InputJax: tex });
for (const [formula, display] of JSON.parse(require("fs").readFileSync(0))) {
  try {
    katex.renderToString(formula, { displayMode: display, strict: "error" });
    page.convert(formula, { display, end: 20 });
  } catch (error) {
    console.log(`${error.message}\n${formula}\n`);
  }
}
