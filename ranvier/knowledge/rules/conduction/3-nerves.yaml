# The call on each nerve, and its signs for the CIDP criteria.
- id: conduction.sign.demyelinating
  title: Slowing too great for axonal loss alone
  source: &range {cite: autoemg, evidence: second-hand}
  when:
    - check: {verdict: abnormal, absent: false, quantity: [onset, peak, f_latency, velocity, dispersion]}
    - >-
      check.ratio < norm.conduction.demyelination.velocity if check.quantity == 'velocity'
      else check.quantity == 'dispersion' or check.ratio > norm.conduction.demyelination.latency
  then:
    lesion_sign:
      kind: demyelinating
      quantity: =check.quantity
      segment: =check.segment
      <<: &of_check {test: =check.test, nerve: =check.nerve, side: =check.side, limb: =check.limb, label: =check.label}
    say: "The {check.label} {check.quantity} is {100 * check.ratio:.0f}% of its limit, in the demyelinating range."
  examples:
    - {given: {check: {quantity: velocity, ratio: 0.7}}, fires: true}
    - {but: {check.ratio: 0.8}, fires: false}
    - {but: {check.quantity: onset, check.ratio: 1.4}, fires: true}
    - {but: {check.quantity: onset, check.ratio: 1.2}, fires: false}

- id: conduction.sign.block
  title: A drop in amplitude that dispersion does not explain
  source: &cidp {cite: ean-pns-2021, evidence: second-hand}
  when:
    - check: {quantity: drop, verdict: abnormal, test: motor}
    - no check as spread: {quantity: dispersion, order: =check.order, verdict: abnormal}
    - some check as distal: {quantity: amplitude, order: 0, where: distal.ratio >= norm.conduction.demyelination.block_needs_amplitude}
  then:
    lesion_sign: {kind: conduction_block, quantity: drop, segment: =check.segment, <<: *of_check}
    say: "The {check.label} amplitude drops by {check.value:.0f}% at the {check.site} (limit {check.limit}%)."
  examples:
    - {given: {check: {order: 1}, distal: {ratio: 0.3}}, fires: true}
    - {but: {distal.ratio: 0.1}, fires: false}
    - {but: {spread: {}}, fires: false}

- id: conduction.nerve
  title: The call on a nerve
  source: *range
  when:
    - nerve: {}
    - count check as abnormal: {verdict: abnormal}
    - count check as small: {verdict: abnormal, quantity: amplitude, order: 0}
    - count check as cold: {verdict: cold}
    - count check as normal: {verdict: normal}
    - count lesion_sign as sign: {}
    - let:
        verdict: >-
          'absent' if true in small.absent else 'conduction_block' if 'conduction_block' in sign.kind
          else 'demyelinating' if sign != 0 else 'axonal_loss' if small != 0 else 'slowed' if abnormal != 0
          else 'normal' if normal != 0 and cold == 0 else 'not_assessed'
  then:
    nerve_result: {verdict: =verdict, number: =nerve.number, test: =nerve.test, nerve: =nerve.nerve, side: =nerve.side,
                   limb: =nerve.limb, label: =nerve.label}
    say: "{nerve.label}: {verdict}."
  examples:
    - {given: {nerve: {}, normal: {}}, fires: true, gives: {verdict: normal}}
    - {but: {small: {absent: false}}, fires: true, gives: {verdict: axonal_loss}}
    - {but: {small: {absent: true}}, fires: true, gives: {verdict: absent}}
    - {but: {small: {absent: false}, sign: {kind: demyelinating}}, fires: true, gives: {verdict: demyelinating}}
    - {but: {abnormal: {quantity: velocity}}, fires: true, gives: {verdict: slowed}}
    - {but: {normal: null}, fires: true, gives: {verdict: not_assessed}}
    - {but: {nerve: null}, fires: false}

- id: conduction.cidp.slowing
  title: A distal latency or velocity that meets the CIDP criteria
  source: *cidp
  when:
    - check: {test: motor, verdict: abnormal, quantity: [onset, velocity], segment: [usual, proximal]}
    - check.ratio >= norm.conduction.cidp.latency if check.quantity == 'onset' else check.ratio <= norm.conduction.cidp.velocity
  then:
    cidp_sign: {kind: "='latency' if check.quantity == 'onset' else 'velocity'", <<: *of_check}
    say: "The {check.label} {check.quantity} is {100 * check.ratio:.0f}% of its limit."
  examples:
    - {given: {check: {quantity: onset, ratio: 1.5}}, fires: true}
    - {but: {check.ratio: 1.4}, fires: false}
    - {but: {check.quantity: velocity, check.ratio: 0.7}, fires: true}
    - {but: {check.quantity: velocity, check.ratio: 0.72}, fires: false}

- id: conduction.cidp.f-wave
  title: An F wave that meets the CIDP criteria
  source: *cidp
  when:
    - check: {test: motor, quantity: f_latency, verdict: [abnormal, not_assessed]}
    - check as distal: {quantity: amplitude, order: 0}
    - >-
      distal.ratio >= norm.conduction.cidp.least_cmap if check.absent
      else check.ratio >= (norm.conduction.cidp.f_latency_small_cmap if distal.ratio < norm.conduction.cidp.small_cmap
      else norm.conduction.cidp.f_latency)
  then:
    cidp_sign: {kind: "='absent_f' if check.absent else 'f_latency'", <<: *of_check}
    say: "The {check.label} F wave is {'absent' if check.absent else text(round(100 * check.ratio), '% of its limit')}."
  examples:
    - {given: {check: {absent: false, ratio: 1.2}, distal: {ratio: 1}}, fires: true}
    - {but: {check.ratio: 1.15}, fires: false}
    - {but: {distal.ratio: 0.7}, fires: false}
    - {but: {check.absent: true}, fires: true}
    - {but: {check.absent: true, distal.ratio: 0.1}, fires: false}

- id: conduction.cidp.block-or-dispersion
  title: Block or dispersion that meets the CIDP criteria
  source: {cite: ean-pns-2021, evidence: unverified, note: The floor on the distal amplitude is from memory.}
  when:
    - check: {test: motor, quantity: [drop, dispersion], segment: [usual, proximal], verdict: [normal, abnormal]}
    - >-
      check.verdict == 'abnormal' if check.quantity == 'dispersion'
      else check.nerve != 'tibial' and check.value >= norm.conduction.cidp.block_percent
    - some check as distal: {quantity: amplitude, order: 0, where: distal.ratio >= norm.conduction.cidp.least_cmap}
  then:
    cidp_sign: {kind: "='block' if check.quantity == 'drop' else 'dispersion'", <<: *of_check}
    say: "The {check.label} {check.quantity} is {check.value:.0f}%."
  examples:
    - {given: {check: {nerve: median, value: 30}, distal: {ratio: 1}}, fires: true}
    - {but: {check.value: 29}, fires: false}
    - {but: {check.nerve: tibial}, fires: false}
    - {but: {distal.ratio: 0.1}, fires: false}

- id: conduction.cidp.duration
  title: A distal duration that meets the CIDP criteria
  source: *cidp
  when:
    - check: {test: motor, quantity: duration, order: 0}
    - check.value > norm.conduction.cidp.duration_ms
  then:
    cidp_sign: {kind: duration, <<: *of_check}
    say: "The {check.label} distal response lasts {check.value} ms (criterion {norm.conduction.cidp.duration_ms})."
  examples:
    - {given: {check: {nerve: median, value: 8.1}}, fires: true}
    - {but: {check.value: 8}, fires: false}
