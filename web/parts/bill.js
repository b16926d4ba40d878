// The lines of a bill of materials, with their prices where the server knows them.

import { h } from "../core/dom.js";
import { t } from "../core/text.js";
import { figure, sentence } from "../core/words.js";
import { badge, codeLink, findings } from "./findings.js";
import { itemSummary, totalFacts } from "./item.js";
import { table } from "./layout.js";

/** @import { Bill, BillLine } from "../core/records.js" */

/** @param {Bill} bill */
export function billTable({ lines, totals = [], diagnostics }) {
  if (lines.length === 0) return findings(diagnostics);
  /** @type {import("./layout.js").Column<BillLine>[]} */
  const columns = [
    {
      title: t("Code"),
      cell: ({ code, maker, verdict }) => (verdict ? codeLink(code, { maker }) : h("span", { class: "code" }, code)),
    },
    { title: t("Quantity"), cell: (line) => figure(line.quantity), look: "number" },
    { title: t("Part"), cell: part, look: "wide" },
  ];
  return [table(columns, lines), totalFacts(totals), findings(diagnostics)];
}

/** @param {BillLine} line */
function part({ description, reason, included, verdict, item }) {
  return [
    sentence(description),
    verdict === "consult" && [" ", badge(verdict)],
    h(
      "span",
      { class: "source" },
      included && h("strong", {}, t("Included, not to be ordered."), " "),
      sentence(reason),
    ),
    itemSummary(item),
  ];
}
