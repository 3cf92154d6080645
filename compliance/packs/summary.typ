// Sets an evidence pack's summary.
#let pack = json(bytes(sys.inputs.pack))
#let quiet = rgb("566274")

#set document(title: "Evidence pack: " + pack.title)
#set text(font: "Inter", size: 8pt, fill: rgb("17202b"), lang: "en", region: "gb")
#set text(features: (calt: 0))
#set page(
  paper: "a4",
  flipped: true,
  margin: (x: 14mm, y: 16mm),
  header: align(center, text(fill: rgb("7d4e00"), pack.label)),
  footer: context text(7pt, fill: quiet)[
    Evidence pack · #pack.title #h(1fr) #counter(page).display("1 / 1", both: true)
  ],
)
#show heading: set text(fill: rgb("0b6563"))
#show heading: set block(above: 16pt, below: 8pt)
// Lets a line break inside a very long word.
#show regex("[^\\s\u{200b}]{70,}"): it => it.text.clusters().join("\u{200b}")

#text(18pt, weight: 600)[Evidence pack: #pack.title]

#grid(
  columns: (auto, 1fr),
  column-gutter: 14pt,
  row-gutter: 6pt,
  ..pack.facts.map(((name, words)) => (text(fill: quiet, name), words)).flatten(),
)

The check needs no database or network. It tests the desk's signature on every file, proves the
ledger entries, and works out each published price again from its frozen inputs. The CSV
files beside this one have every column.

#for each in pack.tables {
  heading(each.title)
  if each.rows.len() == 0 { text(fill: quiet)[None.] } else {
    table(
      columns: each.wide.map(wide => if wide { 1fr } else { auto }),
      stroke: (x, y) => (bottom: 0.4pt + rgb("d5dae1")),
      inset: (x: 4pt, y: 3.5pt),
      table.header(..each.headings.map(words => text(fill: quiet, weight: 600, words))),
      ..each.rows.flatten(),
    )
  }
}
