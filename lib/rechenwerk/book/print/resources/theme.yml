# The look of the PDF. Two families bear the generic names by which pictures ask for a font.
extends: default
font:
  catalog:
    merge: true
    sans-serif:
      normal: DejaVuSans.ttf
      italic: DejaVuSans-Oblique.ttf
      bold: DejaVuSans-Bold.ttf
      bold_italic: DejaVuSans-BoldOblique.ttf
    monospace:
      normal: DejaVuSansMono.ttf
      italic: DejaVuSansMono-Oblique.ttf
      bold: DejaVuSansMono-Bold.ttf
      bold_italic: DejaVuSansMono-BoldOblique.ttf
    Signs: DejaVuSans.ttf
    Listing signs: DejaVuSansMono.ttf
  fallbacks: [Signs, Listing signs]
page:
  margin: [20mm, 20mm, 22mm, 20mm]
base:
  text-align: left
  font-color: 2B2925
  font-size: 10
  line-height: 1.08
link:
  font-color: 25608F
heading:
  font-color: 2B2925
  h2-font-size: 20
  h3-font-size: 14
  h4-font-size: 11.5
  min-height-after: 70
title-page:
  title:
    font-color: 2B2925
prose:
  margin-bottom: 8
block:
  margin-bottom: 8
codespan:
  font-family: monospace
  font-color: 2B2925
  font-size: 0.88em
# A line holds 97 columns. At the smallest size, which wide listings get, it holds 141.
code:
  font-family: monospace
  font-size: 8
  font-size-min: 5.5
  line-height: 1.25
  padding: 6
  background-color: F6F2E8
  border-color: DDD6C6
  border-radius: 0
  border-width: 0.5
caption:
  font-family: sans-serif
  font-style: normal
  font-size: 7.5
  font-color: 686358
  margin-inside: 3
sidebar:
  background-color: F5F1E7
  border-radius: 0
  padding: 8
  title:
    font-size: 10
    text-align: left
table:
  font-size: 9
svg:
  fallback-font-family: sans-serif
role:
  agrees:
    font-color: 33652F
    font-style: bold
  differs:
    font-style: bold
    font-color: A23B2A
  erratum-reason:
    font-color: A23B2A
  cell-silent:
    font-family: sans-serif
    font-size: 7.5
    font-color: 686358
  cell-head:
    font-family: sans-serif
    font-size: 7.5
    font-color: 686358
  block-title:
    font-style: bold
  token-keyword:
    font-color: '1F5687'
  token-string:
    font-color: '33652F'
  token-number:
    font-color: '855700'
  token-comment:
    font-color: '6B665A'
  token-label:
    font-color: '74408F'
  token-special:
    font-color: 'A23B2A'
footer:
  recto:
    left:
      content: '{chapter-title}'
  verso:
    right:
      content: '{chapter-title}'
