#let ink = rgb("17202b")
#let quiet = rgb("566274")
#let accent = rgb("0b6563")
#let wash = rgb("eef5f4")
#let highlight = rgb("cfe9e5")
#let rule = 0.4pt + rgb("d5dae1")
#let gutter = 14pt

#let styles = (
  strong: (weight: 600),
  best: (weight: 700),
  quiet: (fill: quiet),
  key: (fill: quiet, size: 0.88em),
  rise: (fill: rgb("1554c0")),
  fall: (fill: rgb("b3261e")),
)

// A document's fields are absent where they hold their defaults.
#let words(data, field) = data.at(field, default: "")
#let items(data, field) = data.at(field, default: ())

#let styled(cell, ..more) = {
  text(..styles.at(words(cell, "style"), default: (:)), ..more, cell.text)
  if "aside" in cell { text(0.85em, fill: quiet, " " + cell.aside) }
}

// Lets a line break inside a word that is longer than `most`.
#let breaking(most, body) = {
  show regex("[^\\s\u{200b}]{" + str(most) + ",}"): it => it.text.clusters().join("\u{200b}")
  body
}

// Shrinks one line until it fits.
#let fitted(body) = layout(room => {
  let ratio = calc.min(1, room.width / calc.max(measure(body).width, 1pt))
  scale(ratio * 100%, reflow: true, box(width: measure(body).width + 0.1pt, body))
})
