// Sets a publishing.document.Document, whose fields are absent where they hold their defaults.
#let issue = json(bytes(sys.inputs.issue))
#let all(field) = issue.at(field, default: ())
#let label = issue.at("label", default: "")

#let ink = rgb("17202b")
#let quiet = rgb("566274")
#let accent = rgb("0b6563")
#let wash = rgb("eef5f4")
#let rule = 0.4pt + rgb("d5dae1")
#let styles = (
  strong: (weight: 600),
  best: (weight: 700),
  quiet: (fill: quiet),
  key: (fill: quiet, size: 0.88em),
  rise: (fill: rgb("1554c0")),
  fall: (fill: rgb("b3261e")),
)
#let styled(cell) = text(..styles.at(cell.at("style", default: ""), default: (:)), cell.text)

#set document(title: issue.title + ", " + issue.date, author: issue.desk)
#set text(font: "Inter", size: 8.5pt, fill: ink, lang: "en", region: "gb")
#set page(
  paper: "a4",
  margin: (x: 14mm, top: 16mm, bottom: 18mm),
  header: if label != "" { align(center, text(7.5pt, fill: rgb("7d4e00"), label)) },
  footer: context {
    set text(7pt, fill: quiet)
    line(length: 100%, stroke: rule)
    [#issue.desk · #issue.title · #issue.date #h(1fr) #counter(page).display("1 / 1", both: true)]
  },
)
#show heading: set block(above: 12pt, below: 6pt, sticky: true)
#show heading: set text(10pt, weight: 650)

#let masthead = {
  grid(
    columns: (1fr, auto),
    align: (left + bottom, right + bottom),
    row-gutter: 7pt,
    text(26pt, weight: 720, fill: accent, tracking: -0.5pt, issue.title),
    text(11pt, weight: 600, issue.date),
    text(fill: quiet, issue.description),
    text(fill: quiet, issue.desk),
  )
  line(length: 100%, stroke: 1.2pt + accent)
}

#let headline(price) = {
  set par(spacing: 5pt, leading: 3pt)
  block(height: 17pt, text(7.5pt, weight: 600, price.name))
  par(text(14pt, weight: 680, price.value) + h(3pt) + text(7.5pt, styled(price.change)))
  par(text(7pt, fill: quiet, price.period + " · " + price.unit))
}

#let story(story) = {
  heading(story.headline)
  set par(leading: 5pt, spacing: 8pt)
  for paragraph in story.paragraphs { par(paragraph) }
}

#let price-table(data) = {
  let headings = data.columns.map(column => text(6.5pt, fill: quiet, column.heading))
  let groups = data
    .at("groups", default: ())
    .map(group => table.cell(colspan: group.span, align: center, text(weight: 600, group.heading)))
  let top = if groups == () { 1 } else { 2 }
  heading(data.title + h(1fr) + text(7.5pt, weight: 400, fill: quiet, data.at("unit", default: "")))
  set text(7.5pt, number-width: "tabular")
  table(
    columns: (1fr,) + (auto,) * (data.columns.len() - 1),
    align: data.columns.map(column => if column.at("numeric", default: true) { right } else { left }),
    inset: (x: 3.2pt, y: 3.2pt),
    stroke: (_, y) => if y >= top { (bottom: rule) },
    fill: (_, y) => if y < top { wash },
    table.header(..groups, ..headings),
    ..data.rows.flatten().map(styled),
  )
  if "note" in data { block(above: 5pt, text(7pt, fill: quiet, data.note)) }
}

// Tables that fit half the page's width go side by side.
#let tables(list) = {
  let rows = ()
  for data in list {
    let narrow = not data.at("wide", default: false)
    if narrow and rows != () and rows.last().narrow and rows.last().tables.len() == 1 {
      rows.last().tables.push(data)
    } else {
      rows.push((narrow: narrow, tables: (data,)))
    }
  }
  for row in rows {
    let columns = if row.narrow { (1fr, 1fr) } else { (1fr,) }
    let content = grid(columns: columns, gutter: 14pt, ..row.tables.map(price-table))
    block(breakable: false, above: 14pt, content)
  }
}

#masthead
#if all("headlines") != () {
  grid(
    columns: (1fr,) * all("headlines").len(),
    gutter: 4pt,
    inset: 6pt,
    fill: wash,
    ..all("headlines").map(headline),
  )
}
#for each in all("stories") { story(each) }
#tables(all("tables"))

#if all("notices") != () {
  heading[Notices]
  for notice in all("notices") { par(notice) }
}

#block(breakable: false, above: 14pt)[
  = Legend
  #set text(7.5pt)
  #all("legend").map(((sign, meaning)) => box(strong(sign) + " " + meaning)).join(h(10pt))
]
