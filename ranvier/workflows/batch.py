"""Interpreting many inputs, in this process or in several. One bad input stops nothing."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ranvier.knowledge.base import load_knowledge
from ranvier.model.errors import RanvierError
from ranvier.model.report import Finding
from ranvier.pipeline import interpret
from ranvier.workflows.storing import write_report


@dataclass(frozen=True)
class Job:
    path: Path
    stem: str
    out: Path
    formats: tuple[str, ...]
    packs: tuple[Path, ...]
    options: dict[str, Any]


@dataclass
class Outcome:
    path: Path
    stem: str
    findings: list[Finding] = field(default_factory=list)
    written: list[Path] = field(default_factory=list)
    error: str = ""


def run_job(job: Job) -> Outcome:
    try:
        report = interpret(job.path, load_knowledge(*job.packs), **job.options)
        return Outcome(job.path, job.stem, report.findings, write_report(report, job.out, job.formats, stem=job.stem))
    except RanvierError as error:
        message = str(error) if str(error.file) == str(job.path) else f"{job.path}: {error}"
    except Exception as error:
        message = f"{job.path}: a fault in Ranvier stopped this study ({type(error).__name__}: {error})"
    return Outcome(job.path, job.stem, error=message)


def run_jobs(jobs: Sequence[Job], processes: int) -> Iterator[Outcome]:
    if processes == 1 or len(jobs) == 1:
        yield from map(run_job, jobs)
        return
    with ProcessPoolExecutor(processes) as pool:
        yield from pool.map(run_job, jobs)
