"use strict";

// The page holds the worst findings as markup, and all of them packed. This
// unpacks them, and builds the rows of a clause when it is opened.

const firstRows = 10;
const moreRows = 200;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

async function unpack(text) {
  const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

function wideRow(className, content) {
  return element("tr", { className }, element("td", {}), element("td", { colSpan: 2 }, content));
}

function factsButton(subject) {
  const list = () => element("dl", {}, ...subject.facts.flatMap(([name, value]) => [element("dt", {}, name), element("dd", {}, value)]));
  const button = element("button", { type: "button", title: "The facts of this case", ariaExpanded: "false" }, subject.name);
  button.onclick = () => {
    const row = button.closest("tr");
    const open = button.ariaExpanded === "true";
    if (open) row.nextElementSibling.remove();
    else row.after(wideRow("facts", list()));
    button.ariaExpanded = String(!open);
  };
  return button;
}

function findingRow(group, i, subjects) {
  const subject = subjects[group.subjects[i]];
  return element("tr", { className: "finding" },
    element("td", {}, element("span", { className: "status " + group.status.replace(" ", "-") }, group.status)),
    element("td", {}, group.messages[i], " ",
      element("span", { className: "where" }, subject.facts ? factsButton(subject) : subject.name, " ", element("i", {}, group.places[i]))),
    element("td", { className: "number margin" }, group.margins[i]));
}

function showRows(group, subjects) {
  if (group.node.tagName === "TR" || group.drawn) return;
  group.drawn = true;
  const body = element("tbody", {});
  const extend = (from, count) => {
    body.append(...group.matches.slice(from, from + count).map((i) => findingRow(group, i, subjects)));
    const left = group.matches.length - from - count;
    if (left <= 0) return;
    const button = element("button", { type: "button" }, left > moreRows ? `Show ${moreRows} of ${left} more` : `Show ${left} more`);
    button.onclick = () => {
      button.closest("tr").remove();
      extend(from + count, moreRows);
    };
    body.append(wideRow("more", button));
  };
  extend(0, firstRows);
  group.node.querySelector(".live")?.remove();
  group.node.prepend(element("table", { className: "rows live" }, body));
}

async function enliven(ship) {
  const data = await unpack(ship.dataset.findings);
  const form = ship.querySelector(".filter");
  const clauses = [...ship.querySelectorAll(".clause")].map((node) => ({
    node,
    groups: [...node.querySelectorAll(".group")].map((part) => ({
      ...data.groups[part.dataset.group],
      node: part,
      status: part.dataset.status,
      heading: (part.tagName === "TR" ? part : node.querySelector(".name")).textContent.toLowerCase(),
    })),
  }));
  const names = (data.subjects ?? []).map((subject) => subject.name.toLowerCase());
  const show = (clause) => clause.node.open && clause.groups.forEach((group) => showRows(group, data.subjects));

  const filter = () => {
    const words = form.querySelector("[type=search]").value.toLowerCase().split(/[\s,+]+/).filter(Boolean);
    const statuses = [...form.querySelectorAll(":checked")].map((box) => box.value);
    let shown = 0;
    let total = 0;
    for (const clause of clauses) {
      for (const group of clause.groups) {
        const sought = words.filter((word) => !group.heading.includes(word));
        const fits = (i) => sought.every((word) => names[group.subjects[i]].includes(word) || group.messages[i].toLowerCase().includes(word));
        group.matches = statuses.includes(group.status) ? [...group.messages.keys()].filter(fits) : [];
        group.drawn = false;
        group.node.classList.toggle("filtered", group.matches.length === 0);
        shown += group.matches.length;
        total += group.messages.length;
      }
      clause.node.classList.toggle("filtered", clause.groups.every((group) => group.matches.length === 0));
      show(clause);
    }
    form.querySelector("output").value = shown === total ? `All ${total} findings` : `${shown} of ${total} findings`;
  };

  for (const clause of clauses) clause.node.addEventListener("toggle", () => show(clause));
  form.oninput = filter;
  form.onsubmit = (event) => event.preventDefault();
  filter();
  form.hidden = false;
}

function openTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (target?.tagName === "DETAILS") target.open = true;
}

let folded = [];
addEventListener("beforeprint", () => {
  folded = [...document.querySelectorAll("details:not([open])")];
  for (const node of folded) node.open = true;
});
addEventListener("afterprint", () => {
  for (const node of folded) node.open = false;
});
addEventListener("hashchange", openTarget);
openTarget();
document.querySelectorAll(".ship").forEach(enliven);
