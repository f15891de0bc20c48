"use strict";

function numberIn(cell) {
    return parseFloat(cell.dataset.key ?? cell.textContent.replaceAll(",", ""));
}

// Numbers start with the largest and names with the first. Cells without a number go last either way.
function sortBy(heading, body, rowsAsGiven) {
    const isNumber = heading.classList.contains("number");
    const before = heading.getAttribute("aria-sort");
    const descends = before ? before === "ascending" : isNumber;
    for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", descends ? "descending" : "ascending");

    const sign = descends ? -1 : 1;
    const collator = new Intl.Collator("en", {numeric: true});
    const compare = isNumber ? (a, b) => isNaN(a) - isNaN(b) || sign * (a - b) || 0
                             : (a, b) => sign * collator.compare(a, b);
    const keyed = rowsAsGiven.map(row => {
        const cell = row.cells[heading.cellIndex];
        return {row, key: isNumber ? numberIn(cell) : cell.textContent};
    });
    keyed.sort((a, b) => compare(a.key, b.key));
    body.replaceChildren(...keyed.map(entry => entry.row));
}

function showMatching(wanted, rows, tally) {
    for (const row of rows) row.hidden = !row.cells[0].textContent.toLowerCase().includes(wanted);
    const shown = rows.filter(row => !row.hidden).length;
    tally.textContent = `${shown.toLocaleString("en")} of ${rows.length.toLocaleString("en")} rows`;
}

for (const listing of document.querySelectorAll(".listing")) {
    const body = listing.querySelector("tbody");
    const rows = [...body.rows];
    for (const button of listing.querySelectorAll("th button"))
        button.parentNode.addEventListener("click", () => sortBy(button.parentNode, body, rows));
    const search = listing.querySelector("input");
    search?.addEventListener("input", () =>
        showMatching(search.value.trim().toLowerCase(), rows, listing.querySelector("output")));
}
