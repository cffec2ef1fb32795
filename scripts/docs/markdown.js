const code = (text) => `\`${text}\``;
const codes = (texts) => texts.map(code).join(", ");
const sentence = (text) => `${text[0].toUpperCase()}${text.slice(1)}.`;

function table(headers, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [headers, headers.map(() => "-"), ...rows].map(line).join("\n");
}

module.exports = { code, codes, sentence, table };
