format: 2
id: course/question
title: Instruments and what they measure

parts:
  instruments:
    type: matching
    ask: Match each instrument with what it measures.
    marks: 2
    headings: [Instrument, Quantity]
    pairs:
      - {text: Bourdon tube, match: Pressure}
      - {text: Thermocouple, match: Temperature}
      - {text: Rotameter, match: Flow rate}
      - {text: LVDT, match: Displacement}
    spare: [Humidity]
