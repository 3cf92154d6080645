// Sets a publishing.document.Document.
#import "theme.typ": *
#import "blocks.typ": set-block, set-blocks

#let issue = json(bytes(sys.inputs.issue))
#let margin = 14mm
#let width = 210mm - 2 * margin
#let most-headlines-in-a-row = 6
#let longest-single-column = 540pt // of commentary

#set document(title: issue.title + ", " + issue.date, author: issue.desk)
#set text(font: "Inter", size: 8.5pt, fill: ink, lang: "en", region: "gb")
// Inter's contextual forms would turn typed characters such as "->" into others.
#set text(features: (calt: 0))

// At the foot of every page, so that no table is read without it.
#let legend = items(issue, "legend").map(((sign, meaning)) => box[#text(weight: 650, fill: ink, sign) #meaning])
#let legend-line = ([Legend:], ..legend).join(h(7pt, weak: true))
#let warnings = (words(issue, "label"), ..if "revised" in issue { ("Revised.",) })

#set page(
  paper: "a4",
  margin: (x: margin, top: 15mm, bottom: 20mm),
  footer-descent: 6pt,
  header: align(center, text(7.5pt, fill: rgb("7d4e00"), warnings.join(" "))),
  footer: context {
    set text(7pt, fill: quiet)
    block(below: 5pt, line(length: 100%, stroke: rule))
    if legend != () { block(below: 7pt, text(6.5pt, par(leading: 4pt, legend-line))) }
    grid(
      columns: (1fr, auto),
      gutter: gutter,
      fitted((issue.desk, issue.title, issue.date).join(" · ")),
      counter(page).display("1 / 1", both: true),
    )
  },
)
#show heading.where(level: 1): it => block(
  width: 100%,
  above: 18pt,
  below: 9pt,
  sticky: true,
  inset: (bottom: 5pt),
  stroke: (bottom: 0.8pt + accent),
  text(12pt, weight: 700, fill: accent, it.body),
)

#let masthead = block(width: 100%, inset: (bottom: 9pt), below: 9pt, stroke: (bottom: 1.2pt + accent), grid(
  columns: (2fr, 1fr),
  align: (left + bottom, right + bottom),
  gutter: 8pt,
  text(26pt, weight: 720, fill: accent, tracking: -0.5pt, breaking(20, issue.title)),
  text(11pt, weight: 600, issue.date),
  text(fill: quiet, issue.description),
  text(fill: quiet, breaking(30, issue.desk)),
))

// Each box is a column of a grid, so a long name moves all the prices down together.
#let headline-row(prices, count) = block(below: 5pt, breakable: false, {
  let row(make) = prices.map(make) + ([],) * (count - prices.len())
  set par(leading: 3pt)
  grid(
    columns: (1fr,) * count,
    column-gutter: 4pt,
    inset: (_, y) => (x: 6pt, top: if y == 0 { 7pt } else { 0pt }, bottom: 6pt),
    fill: (x, _) => if x < prices.len() { wash },
    ..row(price => text(7.5pt, weight: 600, breaking(15, price.name.replace("-", "-\u{200b}")))),
    ..row(price => fitted(text(15pt, weight: 680, price.value) + text(7pt, fill: quiet, " " + words(price, "key")))),
    ..row(price => fitted(text(8pt, styled(price.change)))),
    ..row(price => text(6.8pt, fill: quiet, price.period + " · " + box(price.unit))),
  )
})

#let story(story) = breaking(40, {
  block(above: 14pt, below: 7pt, sticky: true, text(12pt, weight: 680, story.headline))
  set text(9pt)
  set par(leading: 5.5pt, spacing: 9pt)
  for paragraph in story.paragraphs { par(paragraph) }
})

#let contents = if items(issue, "sections").len() > 1 { block(above: 12pt, breakable: false, {
  set text(7.5pt)
  block(below: 6pt, text(9pt, weight: 650)[In this issue])
  outline(title: none, depth: 1)
}) }

#masthead
#if "revised" in issue {
  block(width: 100%, inset: 8pt, below: 9pt, fill: rgb("fff4d9"), breaking(60, issue.revised.map(par).join()))
}
#let headlines = items(issue, "headlines")
#for prices in headlines.chunks(most-headlines-in-a-row) {
  headline-row(prices, calc.min(headlines.len(), most-headlines-in-a-row))
}
#if "closes" in issue { block(above: 6pt, text(6.8pt, fill: quiet, issue.closes)) }

#let side = (width - gutter) / 2
#let stories = for each in items(issue, "stories") { story(each) }
#let front = for data in items(issue, "front") { block(below: gutter, set-block(data, side)) }
#let beside(..parts) = block(above: gutter, grid(columns: (side, side), gutter: gutter, ..parts))
#let height(body) = measure(body, width: side).height
#context if height(stories) < calc.min(height(front), longest-single-column) {
  beside(stories + contents, front)
} else if height(stories) < longest-single-column {
  beside(stories, front + contents)
} else {
  beside(front, contents)
  block(above: gutter, columns(2, gutter: gutter, stories))
}

#for section in items(issue, "sections") {
  heading(section.title)
  set-blocks(section.blocks, width)
}

#set text(7.5pt)
#if "notices" in issue {
  heading[Notices]
  for notice in issue.notices { breaking(60, par(notice)) }
}
