const webpack = require("./webpack");

const FOLDER = "dist/site";

const [address = ""] = process.argv.slice(2);
const url = URL.canParse(address) ? new URL(address) : undefined;
if (url?.protocol !== "https:" || url.search || url.hash || url.username || url.password) {
  console.error("Give the HTTPS address of the site's folder: npm run site -- https://example.org/chiefsolver");
  process.exit(2);
}

const base = (url.origin + url.pathname).replace(/\/+$/, "");
webpack(["--env", `url=${base}`], { CHIEFSOLVER_ADDIN: FOLDER });
console.log(`Copy ${FOLDER} to ${base}/ and give Excel its manifest.xml. The steps are at ${base}/help.html`);
