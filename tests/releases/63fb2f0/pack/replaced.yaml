rules:
- id: abr.support.continuing-single
  title: An unreplicated trace that repeats the response before it
  source: {cite: ranvier, evidence: project, note: The level or run before stands in for a replicate.}
  when:
  - level: {replicates: 1}
  - previous_v as before: {}
  - possible_v as v: {}
  - v.likeness >= 0.62
  - v.over_ripple >= 13 * norm.abr.caution.factor or (v.over_ripple >= 7 and v.fall >= 0.45 * before.fall and before.whole_likeness
    >= 0.6)
  then:
    support: {ground: continuity}
    say: It has the shape of wave V at {before.label} (r = {v.likeness}) and is {v.over_ripple:.0f} times the background ripple.
  examples:
  - given:
      level: {}
      before: {fall: 1, whole_likeness: 0.7}
      v: {fall: 0.3, likeness: 0.8, over_ripple: 14}
    fires: true
  - but: {v.likeness: 0.6}
    fires: false
  - but: {v.over_ripple: 12}
    fires: false
  - but: {v.over_ripple: 12, v.fall: 0.5}
    fires: true
  - but: {v.over_ripple: 12, v.fall: 0.5, before.whole_likeness: 0.5}
    fires: false
  - but: {v.over_ripple: 6, v.fall: 0.5}
    fires: false

