# Each value of a nerve against its limit.
- id: conduction.value.impossible
  title: A value that no nerve can give
  source: &ours {cite: ranvier, evidence: project}
  when:
    - nerve: {}
    - reading: {absent: false}
    - reading.value < norm.conduction.possible.least or reading.value > norm.conduction.possible.most
  then:
    impossible: {quantity: =reading.quantity, order: =reading.order}
    say: "The {nerve.label} {reading.quantity} of {reading.value} is impossible."
  examples:
    - {given: {nerve: {test: motor}, reading: {quantity: amplitude, value: 109}}, fires: true}
    - {but: {reading.value: 10.9}, fires: false}
    - {but: {reading.value: 0.005}, fires: true}

- id: conduction.finding.impossible-value
  title: Report an impossible value
  source: *ours
  when:
    - impossible: {}
    - nerve: {}
    - reading: {quantity: =impossible.quantity, order: =impossible.order}
    - let:
        unit:
          - {if: reading.quantity == 'velocity', say: m/s}
          - {if: reading.quantity != 'amplitude', say: ms}
          - {if: nerve.test == 'motor', say: mV}
          - {say: µV}
  then:
    finding: impossible_value
    status: inconclusive
    about: =text(nerve.label, ' ', reading.quantity)
    say: >-
      The {nerve.label} {reading.quantity} of {reading.value} {unit} is impossible and was left out.
      Check the entry and its unit.
  examples:
    - {given: {impossible: {}, nerve: {}, reading: {}}, fires: true}
    - {but: {impossible: null}, fires: false}

- id: conduction.derive.sensory-velocity
  title: Sensory velocity is distance over onset latency
  source: {cite: yoo, evidence: paper}
  when:
    - nerve: {test: sensory}
    - no reading as given: {quantity: velocity, order: 0}
    - reading as onset: {quantity: onset, order: 0}
    - no impossible: {quantity: onset, order: 0}
    - known(onset.distance_mm)
  then:
    derived: {quantity: velocity, value: =onset.distance_mm / onset.value, site: =onset.site, order: 0, segment: usual, absent: false}
    say: "{onset.distance_mm} mm in {onset.value} ms is {onset.distance_mm / onset.value} m/s."
  examples:
    - {given: {nerve: {}, onset: {value: 2.8, distance_mm: 140}}, fires: true, gives: {value: 50}}
    - {but: {given: {}}, fires: false}

- id: conduction.derive.segment
  title: Velocity, drop in amplitude and dispersion between two sites
  source: {cite: ean-pns-2021, evidence: second-hand}
  when:
    - reading as upper: {quantity: [onset, amplitude, duration]}
    - known(upper.previous_order)
    - reading as lower: {quantity: =upper.quantity, order: =upper.previous_order, absent: false}
    - no impossible: {quantity: =upper.quantity, where: impossible.order == upper.order or impossible.order == lower.order}
    - no reading as given: {quantity: velocity, order: =upper.order, where: upper.quantity == 'onset'}
    - let:
        quantity:
          - {if: upper.quantity == 'onset', say: velocity}
          - {if: upper.quantity == 'amplitude', say: drop}
          - {say: dispersion}
        value:
          - if: quantity == 'velocity'
            is: upper.distance_mm / (upper.value - lower.value)
          - if: quantity == 'drop'
            is: 100 * (1 - either(upper.value, 0) / lower.value)
          - is: 100 * (upper.value / lower.value - 1)
    - known(value)
  then:
    derived: {quantity: =quantity, value: =value, site: =upper.site, order: =upper.order, segment: =upper.segment, absent: false}
    cases:
      - if: quantity == 'velocity'
        say: From {lower.site} to {upper.site}, the velocity is {value} m/s.
      - say: From {lower.site} to {upper.site}, the {quantity} is {value}%.
  examples:
    - given: {upper: {order: 1, previous_order: 0, value: 7.8, distance_mm: 220}, lower: {value: 3.8}}
      fires: true
      gives: {quantity: velocity, value: 55}
    - {but: {upper.quantity: amplitude, upper.value: 1.9}, fires: true, gives: {quantity: drop, value: 50}}
    - {but: {upper.distance_mm: null}, fires: false}

- id: conduction.derive.slowing
  title: Slowing across the elbow or knee
  source: {cite: aanem-2016, evidence: second-hand}
  when:
    - check as across: {quantity: velocity, segment: [across_elbow, across_knee]}
    - check as below: {quantity: velocity, segment: usual}
  then:
    derived: {quantity: slowing, value: =below.value - across.value, site: =across.site, order: =across.order,
              segment: =across.segment, absent: false}
    say: "The velocity is {across.value} m/s {across.segment} and {below.value} m/s below it."
  examples:
    - {given: {across: {value: 38}, below: {value: 58}}, fires: true, gives: {value: 20}}
    - {but: {below: null}, fires: false}

- id: conduction.check.reading
  title: A reading against its limit
  source: &limits
    cite: aanem-2016
    evidence: second-hand
    note: "The task force's limits hold for a warm limb as measured; Yoo's hold once corrected to 35 °C."
  when:
    - nerve: {}
    - reading as item: {absent: false}
    - no impossible: {quantity: =item.quantity, order: =item.order}
    - let:
        colder: norm.conduction.temperature.reference_c - nerve.temperature_c
        corrected:
          - if: item.quantity == 'velocity'
            is: item.value + colder * norm.conduction.temperature.m_s_per_degree
          - if: item.order != 0 or item.quantity not in ['onset', 'peak']
            is: unknown
          - if: nerve.test == 'sensory' and known(item.distance_mm)
            is: item.distance_mm / (item.distance_mm / item.value + colder * norm.conduction.temperature.m_s_per_degree)
          - is: item.value - colder * norm.conduction.temperature.ms_per_degree
        limit:
          - if: norm.conduction.applies.limits and (item.site_stated or nerve.test == 'sensory')
            is: norm.conduction.limit.limit
          - is: unknown
        is_cold: either(nerve.temperature_c < norm.conduction.temperature.warm_c, false)
        warmed_normal:
          - {if: not is_cold, is: unknown}
          - {if: item.quantity == 'velocity', is: corrected >= limit}
          - {is: corrected <= limit}
    - &judge
      let:
        timed: item.quantity in ['onset', 'peak', 'velocity', 'f_latency', 'h_latency'] and norm.conduction.temperature.noted
        by_yoo: subject.conduction_limits == 'yoo' and nerve.test == 'sensory' and nerve.nerve == 'median'
        value:
          - {if: by_yoo and known(corrected), is: corrected}
          - {is: item.value}
        has_lower_limit: item.quantity in ['amplitude', 'velocity']
        within_limit:
          - {if: not known(limit), is: unknown}
          - {if: has_lower_limit, is: value >= limit}
          - {is: value <= limit}
        cold: timed and is_cold
        verdict:
          - {if: not known(within_limit), say: not_assessed}
          - {if: within_limit, say: normal}
          - if: cold and either(warmed_normal, true)
            say: cold
          - {say: abnormal}
        measured:
          - if: known(corrected)
            say: "{item.value} ({corrected} when corrected)"
          - say: "{item.value}"
  then: &checked
    check:
      <<: &placed {number: =nerve.number, test: =nerve.test, nerve: =nerve.nerve, side: =nerve.side, limb: =nerve.limb,
                   label: =nerve.label, target: =nerve.target, quantity: =item.quantity, site: =item.site, order: =item.order,
                   segment: =item.segment, distance_mm: =item.distance_mm, absent: =item.absent, verdict: =verdict}
      value: =item.value
      corrected: =corrected
      limit: =limit
      ratio: =(either(corrected, value) if cold else value) / limit
    cases:
      - if: item.order == 0 and known(limit)
        say: The {nerve.label} {item.quantity} is {measured}; the limit is {limit}.
      - if: item.order == 0
        say: The {nerve.label} {item.quantity} is {measured}; no limit fits.
      - if: known(limit)
        say: The {nerve.label} {item.quantity} at the {item.site} is {measured}; the limit is {limit}.
      - say: The {nerve.label} {item.quantity} at the {item.site} is {measured}; no limit fits.
  examples:
    - given:
        subject: &adult {species: human, conduction_limits: aanem_2016}
        nerve: &median {test: sensory, nerve: median, target: usual, limb: arm, temperature_c: 33}
        item: {quantity: onset, order: 0, value: 3.4, distance_mm: 140}
      fires: true
      gives: {verdict: abnormal, limit: 3.3}
    - {but: {item.value: 3.3}, fires: true, gives: {verdict: normal}}
    - {but: {item.quantity: amplitude, item.value: 10}, fires: true, gives: {verdict: abnormal}}
    - {but: {item.quantity: amplitude, item.value: 11}, fires: true, gives: {verdict: normal}}
    - {but: {item.quantity: velocity, item.value: 40, nerve.temperature_c: 30}, fires: true, gives: {verdict: cold}}
    - {but: {item.quantity: velocity, item.value: 20, nerve.temperature_c: 30}, fires: true, gives: {verdict: abnormal}}
    - {but: {item.quantity: peak}, fires: true, gives: {verdict: normal, limit: 4.0}}
    - {but: {item.distance_mm: 120}, fires: true, gives: {verdict: not_assessed}}
    - {but: {nerve.temperature_c: 30}, fires: true, gives: {verdict: cold}}
    - {but: {nerve.temperature_c: 30, item.value: 5}, fires: true, gives: {verdict: abnormal}}
    - {but: {subject.conduction_limits: yoo, item.value: 3.9}, fires: true, gives: {verdict: normal, limit: 3.7}}
    - {but: {subject.age_years: 6}, fires: true, gives: {verdict: not_assessed}}
    - {but: {impossible: {}}, fires: false}

- id: conduction.check.derived
  title: A computed value against its limit
  source: *limits
  when:
    - nerve: {}
    - derived as item: {}
    - item.quantity != 'velocity' or norm.conduction.possible.least <= item.value <= norm.conduction.possible.most
    - let:
        corrected:
          - if: item.quantity == 'velocity'
            is: >-
              item.value
              + (norm.conduction.temperature.reference_c - nerve.temperature_c) * norm.conduction.temperature.m_s_per_degree
          - is: unknown
        limit: norm.conduction.limit.limit if norm.conduction.applies.limits else unknown
        is_cold: either(nerve.temperature_c < norm.conduction.temperature.warm_c, false)
        warmed_normal: corrected >= limit if is_cold else unknown
    - *judge
  then: *checked
  examples:
    - {given: {subject: *adult, nerve: *median, item: {quantity: velocity, order: 0, value: 42}}, fires: true, gives: {verdict: abnormal, corrected: 44.8}}
    - {but: {item.value: 43}, fires: true, gives: {verdict: normal}}
    - {but: {nerve.temperature_c: 30}, fires: true, gives: {verdict: cold}}
    - {but: {nerve.temperature_c: 30, item.value: 20}, fires: true, gives: {verdict: abnormal}}
    - {but: {nerve: &ulnar {test: motor, nerve: ulnar, target: usual}, item: {quantity: drop, order: 1, value: 31}}, fires: true, gives: {verdict: abnormal}}
    - {but: {nerve: *ulnar, item: {quantity: drop, order: 1, value: 30}}, fires: true, gives: {verdict: normal}}
    - {but: {item.value: 200}, fires: false}
    - {but: {item.value: -50}, fires: false}

- id: conduction.finding.impossible-velocity
  title: Latencies and a distance that give an impossible velocity
  source: *ours
  when:
    - derived as item: {quantity: velocity}
    - nerve: {}
    - item.value < norm.conduction.possible.least or item.value > norm.conduction.possible.most
  then:
    finding: impossible_value
    status: inconclusive
    about: =text(nerve.label, ' velocity')
    say: "The {nerve.label} velocity comes to {item.value} m/s, which is impossible, and was left out. Check the distance."
  examples:
    - {given: {nerve: {}, item: {value: 200}}, fires: true}
    - {but: {item.value: 50}, fires: false}
    - {but: {item.value: 2}, fires: true}

- id: conduction.check.absent
  title: An absent response is abnormal, except where it is also absent in health
  source: {cite: clinical-custom, evidence: project, note: "Fibular F waves, and foot responses in old age, can be absent in health."}
  when:
    - nerve: {}
    - reading as item: {absent: true}
    - let:
        aged:
          - if: known(subject.age_years)
            is: subject.age_years >= norm.conduction.sural.may_be_absent_from_years
          - is: false
        verdict:
          - {if: aged and nerve.limb == 'leg' and nerve.test == 'sensory', say: not_assessed}
          - {if: aged and nerve.limb == 'leg' and item.quantity == 'h_latency', say: not_assessed}
          - {if: nerve.nerve == 'fibular' and item.quantity == 'f_latency', say: not_assessed}
          - {say: abnormal}
        sought:
          - {if: item.quantity == 'amplitude', say: response}
          - {if: item.quantity == 'f_latency', say: F wave}
          - {say: H reflex}
  then:
    check: {<<: *placed, ratio: "=0 if item.quantity == 'amplitude' else unknown"}
    cases:
      - if: verdict == 'abnormal'
        say: The {nerve.label} {sought} is absent.
      - say: The {nerve.label} {sought} is absent, as it can be in health.
  examples:
    - {given: {subject: {age_years: 60}, nerve: {test: sensory, nerve: sural, limb: leg}, item: {quantity: amplitude}}, fires: true, gives: {verdict: abnormal}}
    - {but: {subject.age_years: 78}, fires: true, gives: {verdict: not_assessed}}
    - {but: {item.absent: false}, fires: false}

- id: conduction.finding.cold-limb
  title: A cold limb slows conduction
  source: {cite: aanem-2016, evidence: second-hand}
  when:
    - nerve: {}
    - nerve.temperature_c < norm.conduction.temperature.warm_c
  then:
    finding: cold_limb
    status: inconclusive
    about: =nerve.limb
    say: >-
      The {either(nerve.limb, 'limb')} is cold ({nerve.temperature_c} °C; the limits need {norm.conduction.temperature.warm_c}).
      Slowing that vanishes on correction was not counted, and correction can hide disease. Warm the limb and repeat.
  examples:
    - {given: {nerve: {limb: arm, temperature_c: 31.5}}, fires: true}
    - {but: {nerve.limb: leg}, fires: false}
