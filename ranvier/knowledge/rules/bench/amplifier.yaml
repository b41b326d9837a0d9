# An amplifier's figures from its bench recordings, against the specification.
- id: bench.gain-point
  title: A clean, unclipped tone gives a gain
  source: &ours {cite: ranvier, evidence: project}
  when:
    - bench_output as output: {input: differential}
    - output.over_noise >= 20 and output.clipped_share <= 0.001
  then:
    gain_point: {hz: =output.hz, gain: =output.gain}
    say: "The gain at {output.hz} Hz is {output.gain}."
  examples:
    - {given: {output: {over_noise: 50, clipped_share: 0}}, fires: true}
    - {but: {output.over_noise: 5}, fires: false}
    - {but: {output.clipped_share: 0.1}, fires: false}

- id: bench.gain
  title: The gain is that nearest the reference frequency
  source: &song {cite: song-2011, evidence: paper}
  when:
    - gain_point as point: {}
    - let: {off: abs(ln(point.hz / norm.bench.specification.reference_hz))}
    - off <= ln(2.1)
  choose: {lowest: "off"}
  then:
    bench_value: {of: gain, value: =point.gain, unit: "", hz: =point.hz}
    say: "The gain is {point.gain}, at {point.hz} Hz."
  examples:
    - {given: {point: [{hz: 600, gain: 3}, {hz: 1100, gain: 4}]}, fires: true, gives: {value: 4}}
    - {but: {point: {hz: 100, gain: 1}}, fires: false}

- id: bench.corner
  title: A corner is where the gain is 3 dB under its highest, between two measured frequencies
  source: *song
  when:
    - gain_point as inner: {}
    - count gain_point as all: {}
    - let: {half_power: max(all.gain) / sqrt(2)}
    - inner.gain >= half_power
    - gain_point as outer: {}
    - outer.gain < half_power
    - let:
        low: outer.hz < inner.hz
        hz: inner.hz * (outer.hz / inner.hz) ** (ln(half_power / inner.gain) / ln(outer.gain / inner.gain))
  choose: {lowest: abs(ln(outer.hz / inner.hz)), per: [low]}
  then:
    bench_value: {of: "='low_corner' if low else 'high_corner'", value: =hz, unit: Hz}
    say: "Between {inner.hz} and {outer.hz} Hz the gain crosses -3 dB, at about {hz} Hz."
  examples:
    - {given: {inner: [{hz: 1000, gain: 2}, {hz: 250, gain: 1}]}, fires: true, gives: {of: low_corner, value: 500}}
    - {but: {inner: [{hz: 1000, gain: 2}, {hz: 4000, gain: 1}]}, fires: true, gives: {of: high_corner, value: 2000}}
    - {but: {inner: [{hz: 1000, gain: 2}, {hz: 250, gain: 1.9}]}, fires: false}
    - {but: {inner: [{hz: 1000, gain: 2}, {hz: 250, gain: 1}, {hz: 240, gain: 0.5}]}, fires: true, gives: {value: 500}}

- id: bench.cmrr
  title: CMRR is the differential gain over the common-mode gain at one frequency
  source: *song
  when:
    - bench_output as common: {input: common_mode}
    - common.clipped_share <= 0.001
    - gain_point as point: {}
    - abs(ln(point.hz / common.hz)) <= 0.05
  choose: {lowest: point.gain / common.gain}
  then:
    bench_value: {of: cmrr, value: =20 * ln(point.gain / common.gain) / ln(10), unit: dB, hz: =common.hz}
    say: "At {common.hz} Hz the differential gain is {point.gain} and the common-mode gain {common.gain}."
  examples:
    - {given: {common: {hz: 1000, gain: 0.1, clipped_share: 0}, point: {hz: 1001, gain: 10000}}, fires: true, gives: {value: 100}}
    - {but: {common.hz: 60}, fires: false}
    - {but: {common.clipped_share: 0.2}, fires: false}

- id: bench.input-noise
  title: Input noise is the output with the input shorted, over the gain
  source: *song
  when:
    - bench_output as shorted: {input: shorted}
    - bench_value as gain: {of: gain}
  choose: {highest: shorted.output_rms}
  then:
    bench_value: {of: input_noise, value: =1000 * shorted.output_rms / gain.value, unit: nV rms}
    say: "The shorted output is {shorted.output_rms / 1000} mV rms, at a gain of {gain.value}."
  examples:
    - {given: {shorted: {output_rms: 27600}, gain: {value: 39601}}, fires: true, gives: {value: 697}}
    - {but: {gain: null}, fires: false}

- id: bench.finding.specification
  title: Each figure against the specification
  source: *ours
  when:
    - bench_value as figure: {}
    - known(figure.value) and (known(norm.bench.specification.least) or known(norm.bench.specification.most))
    - let:
        low: either(figure.value < norm.bench.specification.least, false)
        high: either(figure.value > norm.bench.specification.most, false)
        name:
          - {if: figure.of == 'cmrr', say: CMRR}
          - {is: figure.of}
        amount:
          - {if: figure.unit == '', say: "{figure.value}"}
          - {say: "{figure.value} {figure.unit}"}
        measured:
          - {if: known(figure.hz), say: "{amount} at {figure.hz} Hz"}
          - {is: amount}
  then:
    about: =figure.of
    cases:
      - if: low
        finding: out_of_specification
        say: The {name} is {measured}, under the least of {norm.bench.specification.least}.
      - if: high
        finding: out_of_specification
        say: The {name} is {measured}, over the most of {norm.bench.specification.most}.
      - finding: within_specification
        status: normal
        say: The {name} is {measured}, within the specification.
  examples:
    - {given: {figure: {of: gain, value: 39601}}, fires: true, gives: {status: normal}}
    - {but: {figure.value: 9000}, fires: true, gives: {status: abnormal}}
    - {but: {figure.value: 200000}, fires: true, gives: {status: abnormal}}
    - {but: {figure: {of: gain}}, fires: false}

- id: bench.finding.not-measured
  title: Figures that the recordings do not give
  source: *ours
  when:
    - bench_output: {}
    - count bench_value as found: {distinct: of}
    - found != 5
    - let:
        for_gain:
          - {if: "'gain' in found.of", say: ""}
          - {say: " a clean, unclipped tone near 1 kHz (gain);"}
        for_low_corner:
          - {if: "'low_corner' in found.of", say: ""}
          - {say: " tones on both sides of the low corner;"}
        for_high_corner:
          - {if: "'high_corner' in found.of", say: ""}
          - {say: " tones on both sides of the high corner;"}
        for_cmrr:
          - {if: "'cmrr' in found.of", say: ""}
          - {say: " a common-mode and a differential tone at one frequency (CMRR);"}
        for_noise:
          - {if: "'input_noise' in found.of", say: ""}
          - {say: " a shorted input with a gain (noise);"}
  then:
    finding: bench_not_assessed
    status: inconclusive
    say: Not assessed, for want of{for_gain}{for_low_corner}{for_high_corner}{for_cmrr}{for_noise} the rest was judged.
  examples:
    - {given: {bench_output: {}}, fires: true}
    - {but: {found: [{of: gain}, {of: low_corner}, {of: high_corner}, {of: cmrr}, {of: input_noise}]}, fires: false}
