// Tables and charts, and how they share the page.
#import "theme.typ": *

#let inset = 3pt
#let table-size = 7.4pt
#let longest-word = 18 // a longer text may wrap
#let kept-whole = 360pt // anything taller may run over the page
#let rows-kept-whole = 30 // about as many as fill that height
#let overhang = 4 // the rows by which a stack may outrun the block beside it

#let caption(title, unit) = grid(
  columns: (1fr, auto),
  column-gutter: 8pt,
  align: (left + bottom, right + bottom),
  text(9pt, weight: 650, title), text(7pt, fill: quiet, unit),
)

#let note(data) = if "note" in data { block(above: 5pt, text(6.8pt, fill: quiet, data.note)) }

#let is-numeric(column) = column.at("numeric", default: true)

#let side(column) = if is-numeric(column) { right } else { left }

// Tabular figures come with a wide hyphen, which suits a minus but not a name.
#let digits(column) = if is-numeric(column) { "tabular" } else { auto }

// The first column under each heading that spans several, but for the first such heading.
#let divisions(data) = {
  let (starts, n) = ((), 0)
  for group in items(data, "groups") {
    if group.heading != "" { starts.push(n) }
    n += group.span
  }
  starts.slice(calc.min(1, starts.len()))
}

// Text that follows figures stands off from them.
#let indent(data, n) = {
  if n > 0 and is-numeric(data.columns.at(n - 1)) and not is-numeric(data.columns.at(n)) { 6pt } else { 0pt }
}

// The width that keeps a column's figures, dates and short names each on one line.
#let least-width(data, n) = {
  let column = data.columns.at(n)
  let longest(texts) = ("", ..texts).sorted(key: each => each.clusters().len()).last()
  let cells = data.rows.map(row => (row.at(n).text + " " + words(row.at(n), "aside")).trim())
  let letters = longest(cells).clusters()
  if not is-numeric(column) { letters = letters.slice(0, calc.min(letters.len(), longest-word)) }
  let heading = if column.heading.len() > 13 { longest(column.heading.split()) } else { column.heading }
  let weight = if is-numeric(column) { 700 } else { 500 }
  let widths = (
    text(table-size, weight: weight, number-width: digits(column), letters.sum(default: "")),
    text(table-size * 0.9, heading),
  )
  calc.max(..widths.map(each => measure(each).width)) + indent(data, n)
}

// A letter before a figure marks the way that a ship takes. In the figure's own type, "s" reads as "$".
#let set-figure(cell) = {
  let (start, ..rest) = cell.text.split(" ")
  let is-marked = start.len() == 1 and start != upper(start) and rest != ()
  if is-marked { text(0.85em, fill: quiet, start + "\u{a0}") }
  let parts = if is-marked { rest } else { (start, ..rest) }
  styled(cell + (text: parts.join("\u{a0}")), number-width: "tabular")
}

#let body-cell(cell, column) = {
  if is-numeric(column) {
    let figure = set-figure(cell)
    if words(cell, "style") == "best" { table.cell(fill: highlight, figure) } else { figure }
  } else if cell.text.len() < longest-word { styled(cell) } else { breaking(longest-word, styled(cell)) }
}

#let ruled-table(data, width) = context {
  let count = data.columns.len()
  let least = range(count).map(n => least-width(data, n))
  let ratio = calc.min(1, (width - 2 * inset * count) / least.sum())
  let groups = items(data, "groups").map(group => table.cell(
    colspan: group.span,
    align: center,
    text(weight: 600, group.heading),
  ))
  let top = if groups == () { 2 } else { 3 }
  // Figures share the spare room evenly. Columns of text share theirs by how much they hold.
  let wanted = range(count).map(n => if is-numeric(data.columns.at(n)) { 0 } else {
    calc.min(60, calc.max(..data.rows.map(row => row.at(n).text.len())))
  })
  let shares = wanted.map(letters => calc.max(4, letters))
  let spare = calc.max(0pt, width - 2 * inset * count - least.sum())
  set text(table-size * ratio)
  set par(leading: 3.5pt)
  set table.cell(breakable: false)
  table(
    columns: range(count).map(n => least.at(n) * ratio + 2 * inset + spare * shares.at(n) / shares.sum()),
    align: data.columns.map(side),
    inset: range(count).map(n => (left: inset + indent(data, n) * ratio, right: inset - 0.4pt, y: inset)),
    stroke: (_, y) => if y >= top { (bottom: rule) },
    fill: (_, y) => if 0 < y and y < top { wash },
    // The title is part of the header, so it is never stranded and repeats on each page.
    table.header(
      table.cell(colspan: count, inset: (x: 0pt, top: 0pt, bottom: 5pt), caption(data.title, words(data, "unit"))),
      ..groups,
      ..data.columns.map(column => table.cell(align: side(column) + bottom, text(0.9em, fill: quiet, column.heading))),
    ),
    ..divisions(data).map(n => table.vline(x: n, start: 1, stroke: rule)),
    ..data.rows.map(row => row.zip(data.columns).map(pair => body-cell(..pair))).flatten(),
  )
}

#let set-block(data, width) = {
  if data.type == "figure" {
    block(breakable: false, {
      block(below: 6pt, caption(data.chart.title, ""))
      image(bytes(data.svg), format: "svg", width: width, alt: data.chart.title)
    })
  } else if data.rows == () {
    block(below: 6pt, caption(data.title, ""))
    text(table-size, data.at("empty", default: "None."))
  } else { ruled-table(data, width) }
  note(data)
}

// Measuring costs as much as setting, so a plainly short or plainly tall table is spared it.
#let is-plainly-tall(data) = items(data, "rows").len() > rows-kept-whole
#let may-be-tall(data) = {
  let lines(row) = calc.ceil(calc.max(1, ..row.map(cell => cell.text.len())) / longest-word)
  items(data, "rows").map(lines).sum(default: 0) + words(data, "note").len() / 100 > rows-kept-whole
}

// Roughly, in rows of a table.
#let depth(data) = {
  let body = if data.type == "figure" { 11 } else { data.rows.len() + 3 + int("groups" in data) }
  body + calc.ceil(words(data, "note").len() / 100)
}

// Blocks that fit half the page's width go side by side, and short ones stack beside a tall one.
#let in-rows(blocks) = {
  let rows = ()
  for data in blocks {
    let narrow = not data.at("wide", default: false)
    let (first, ..beside) = if rows == () { (none,) } else { rows.last() }
    let joins = narrow and first != none and not first.at("wide", default: false)
    if joins and (beside == () or (..beside, data).map(depth).sum() <= depth(first) + overhang) {
      rows.last().push(data)
    } else {
      rows.push((data,))
    }
  }
  rows
}

#let set-blocks(blocks, width) = for row in in-rows(blocks) {
  let half = (width - gutter) / 2
  let (first, ..beside) = row
  let body = if first.at("wide", default: false) { set-block(first, width) } else {
    let stacked = for data in beside { block(below: gutter, set-block(data, half)) }
    grid(columns: (half, half), gutter: gutter, set-block(first, half), stacked)
  }
  context {
    let tall = row.any(is-plainly-tall) or (row.any(may-be-tall) and measure(body, width: width).height > kept-whole)
    block(below: gutter, breakable: tall, body)
  }
}
