# Each run against the baseline, which is level 0.
- id: abr.monitoring.later
  title: Wave V later than at baseline
  source: &alarms {cite: monitoring-alarms, evidence: primary}
  when:
    - ear: {}
    - recording.protocol == 'monitoring'
    - wave as baseline: {name: V, level: 0, provisional: false}
    - wave as now: {name: V, provisional: false}
    - now.latency_ms - baseline.latency_ms >= norm.abr.monitoring.later_ms
    # The summit of a IV/V complex can hop while the wave as a whole stays where it was.
    - count evidence as before: {level: 0}
    - no evidence as whole: {level: =now.level, where: whole.latency_ms - max(before.latency_ms) < 0.6 * norm.abr.monitoring.later_ms}
  then:
    alert: {kind: later, level: =now.level, label: =now.label, change: =now.latency_ms - baseline.latency_ms}
    say: "In {now.label}, wave V is {now.latency_ms - baseline.latency_ms} ms later than at baseline."
  examples:
    - {given: {recording: &monitoring {protocol: monitoring}, ear: {}, baseline: {latency_ms: 6}, now: {latency_ms: 7}}, fires: true}
    - {but: {now.latency_ms: 6.9}, fires: false}
    - {but: {before: {latency_ms: 6.2}, whole: {latency_ms: 6.6}}, fires: false}
    - {but: {before: {latency_ms: 6.2}, whole: {latency_ms: 7}}, fires: true}

- id: abr.monitoring.smaller
  title: Wave V smaller than at baseline
  source: *alarms
  when:
    - ear: {}
    - recording.protocol == 'monitoring'
    - wave as baseline: {name: V, level: 0, provisional: false}
    - wave as now: {name: V, provisional: false}
    - let: {fall: 100 * (1 - now.amplitude / baseline.amplitude)}
    - fall > norm.abr.monitoring.smaller_percent
  then:
    alert: {kind: smaller, level: =now.level, label: =now.label, change: =fall}
    say: "In {now.label}, wave V is {fall:.0f}% smaller than at baseline."
  examples:
    - {given: {recording: *monitoring, ear: {}, baseline: {amplitude: 0.4}, now: {amplitude: 0.19}}, fires: true}
    - {but: {now.amplitude: 0.21}, fires: false}

- id: abr.monitoring.lost
  title: Wave V no longer found
  source: *alarms
  when:
    - ear: {}
    - recording.protocol == 'monitoring'
    - wave as baseline: {name: V, level: 0, provisional: false}
    - response as now: {outcome: [absent, inconclusive]}
  then:
    alert: {kind: lost, level: =now.level, label: =now.label}
    say: "In {now.label}, wave V cannot be found."
  examples:
    - {given: {recording: *monitoring, ear: {}, baseline: {}, now: {level: 4}}, fires: true}
    - {but: {now.outcome: present}, fires: false}

- id: abr.finding.monitoring-alert
  title: Report each kind of alert once
  source: *alarms
  when:
    - alert as first: {}
    - ear: {}
    - count alert as all: {kind: =first.kind}
    - count alert as last: {level: =ear.levels - 1}
    - count response as flat: {outcome: absent}
    - let:
        channel:
          - {if: known(recording.channel), say: " in {recording.channel}"}
          - {say: ""}
        runs: [{say: "{all} of {ear.levels - 1} runs after the baseline, first in {first.label}"}]
        now:
          - {if: last == 0, say: The last run is within the alarm limits.}
          - {say: The last run is still in alarm.}
  choose: {lowest: first.level, per: [first.kind]}
  then:
    finding: monitoring_alert
    about: =text(first.kind, channel)
    cases:
      - if: first.kind == 'later'
        say: "Alert{channel}: wave V was later in {runs}, by up to {max(all.change)} ms. {now}"
      - if: first.kind == 'smaller'
        say: "Alert{channel}: wave V was smaller in {runs}, by up to {max(all.change)}%. {now}"
      - if: flat != 0
        say: "Alert{channel}: wave V was lost in {runs}. {now}"
      - status: inconclusive
        say: "Alert{channel}: wave V was lost, or hidden by noise, in {runs}. {now}"
  examples:
    - {given: {ear: {levels: 9}, first: {kind: later, level: 4}}, fires: true, gives: {status: abnormal}}
    - {but: {first.kind: lost}, fires: true, gives: {status: inconclusive}}
    - {but: {first.kind: lost, flat: {}}, fires: true, gives: {status: abnormal}}
    - {but: {ear: null}, fires: false}

- id: abr.finding.monitoring-stable
  title: No alert
  source: *alarms
  when:
    - ear: {}
    - recording.protocol == 'monitoring'
    - no alert: {}
    - count wave as baseline: {name: V, level: 0, provisional: false}
    - let:
        channel:
          - {if: known(recording.channel), say: "{recording.channel}: "}
          - {say: ""}
  then:
    finding: monitoring_not_assessed
    status: inconclusive
    about: =recording.channel
    cases:
      - if: baseline == 1 and ear.levels != 1
        finding: monitoring_stable
        status: normal
        say: "{channel}Wave V stayed within the alarm limits in every run."
      - if: baseline == 1
        say: "{channel}No run follows the baseline."
      - say: >-
          {channel}The baseline has no clear wave V, so no run could be judged against it. A baseline of several runs
          (--baseline-runs) may have one.
  examples:
    - {given: {recording: *monitoring, ear: {levels: 5}, baseline: {}}, fires: true, gives: {code: monitoring_stable}}
    - {but: {baseline: null}, fires: true, gives: {status: inconclusive}}
    - {but: {alert: {}}, fires: false}
