"""The words at the top of a report, shared by every format."""

from ranvier.model.report import STATUS_ORDER, Finding, Report, Status
from ranvier.model.wording import listed, sentence, show

HEADLINES: dict[Status, str] = {
    "abnormal": "Abnormal",
    "inconclusive": "Inconclusive, in whole or in part",
    "normal": "No abnormality in what was assessed",
    "note": "Measured, but not judged",
}


def overall(report: Report) -> Status:
    present = {finding.status for finding in report.findings}
    return next((status for status in STATUS_ORDER if status in present), "inconclusive")


def side_of(finding: Finding) -> str:
    return sentence(finding.side or "")


def text_of(finding: Finding) -> str:
    """Without the side, where the sentence opens with it, since that is shown before it."""
    return sentence(finding.text.removeprefix(f"{side_of(finding)} ")) if finding.side else finding.text


def with_side(finding: Finding) -> str:
    return f"{side_of(finding)}: {text_of(finding)}" if finding.side else finding.text


def caveats(finding: Finding) -> list[str]:
    grounds = ["an assumption"] * bool(finding.assumed) + ["an unverified figure"] * bool(finding.unverified)
    grounds += ["a clinician's correction"] * finding.corrected
    borderline = ["Borderline: within measurement error of a limit."] * finding.borderline
    return borderline + [f"Rests on {listed(grounds)}."] * bool(grounds)


def assumptions(findings: list[Finding]) -> list[str]:
    return list(dict.fromkeys(f"Assumed: {text}." for finding in findings for text in finding.assumed))


def subject_line(report: Report) -> str:
    subject = report.subject
    parts = [
        subject.name,
        subject.id and f"ID {subject.id}",
        subject.species != "human" and show(subject.species).replace("unknown", "species not stated"),
        _age(subject.age_years),
        subject.conceptional_weeks and f"{subject.conceptional_weeks:g} weeks from conception",
        subject.sex,
        subject.height_cm and f"{subject.height_cm:g} cm",
    ]
    return sentence(", ".join(part for part in parts if isinstance(part, str)))


def _age(years: float | None) -> str:
    if years is None:
        return "age not stated"
    if years < 2:
        return f"{years * 365.25:.0f} days" if years < 0.17 else f"{years * 12:.0f} months"
    return f"{years:g} years"


def provenance(report: Report) -> list[str]:
    knowledge = report.knowledge
    lines = [f"Ranvier {report.ranvier}, knowledge base {knowledge.hash[:12]}."]
    lines += [f"Changed by the rule pack {pack}." for pack in knowledge.packs]
    lines += [f"Turned off: {listed(knowledge.turned_off)}."] * bool(knowledge.turned_off)
    names = [f"{file.path.replace(chr(92), '/').rpartition('/')[2]} ({file.sha256[:12]})" for file in report.inputs]
    return lines + [f"Read from {', '.join(names)}."] * bool(names)
