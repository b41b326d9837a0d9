#let report = json(bytes(sys.inputs.report))
#let ink = rgb("#1c2530")
#let grey = rgb("#566270")
#let hairline = 0.5pt + rgb("#d9dee3")
#let colours = (abnormal: rgb("#a31515"), inconclusive: rgb("#8a5a00"), normal: rgb("#1d6b34"), note: grey)
#let quiet(body) = text(size: 7.5pt, fill: grey, body)

#set document(title: report.study, date: none)
#set text(font: "DejaVu Sans", size: 8.5pt, fill: ink, lang: "en")
#set par(spacing: 0.8em)
#set page(paper: "a4", margin: 18mm, footer: context quiet[
  #report.study · #report.subject #h(1fr) #counter(page).display("1 / 1", both: true)
])
#show heading: it => block(width: 100%, above: 1.5em, below: 0.8em, inset: (bottom: 4pt), stroke: (bottom: hairline),
  sticky: true, text(size: 11pt, it.body))

#let grid-of(data) = block(above: 1.2em, breakable: data.rows.len() > 14)[
  #if data.caption != "" { block(sticky: true, quiet(strong(data.caption))) }
  #set text(size: if data.headings.len() > 9 { 7pt } else { 8pt })
  #table(
    columns: data.headings.len(), stroke: (x: none, y: hairline), inset: (x: 4pt, y: 3pt),
    table.header(..data.headings.map(strong)),
    ..data.rows.flatten().map(cell => if cell.mark in colours {
      text(fill: colours.at(cell.mark), strong(cell.text))
    } else { cell.text }),
  )
]

#text(size: 15pt, strong(report.study))

#report.subject

#for note in report.notes { par(quiet(note)) }

= Conclusion: #text(fill: colours.at(report.status), report.headline)
#if report.findings == () [No rule reached a finding.]
#grid(columns: (7.8em, 1fr), row-gutter: 0.9em, ..report.findings.map(finding => (
  text(size: 7pt, fill: colours.at(finding.status), strong(upper(finding.status))),
  [#if finding.side != "" { strong(finding.side + ". ") }#finding.text #finding.caveats.map(quiet).join(" ")],
)).flatten())
#for line in report.assumptions { par(text(fill: colours.inconclusive, line)) }

#for section in report.sections [
  #heading(section.title)
  #for note in section.notes { block(sticky: true, quiet(note)) }
  #for part in section.blocks {
    if "svg" in part {
      block(breakable: false)[#image(bytes(part.svg), format: "svg", width: 92%, alt: part.caption) #quiet(part.caption)]
    } else { grid-of(part) }
  }
]

= Why
#for finding in report.findings {
  block(above: 1.1em)[
    #block(sticky: true)[#if finding.side != "" { strong(finding.side + ". ") }#finding.text]
    #quiet[Rule #finding.rule. Source: #finding.source #list(..finding.grounds)]
  ]
}
#v(1em)
#for line in report.provenance { par(quiet(line)) }
