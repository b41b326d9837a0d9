"""Reading a study file, or making a study of a single recording file."""

from pathlib import Path
from typing import Any

from ranvier.files.validation import validated
from ranvier.files.yaml_tree import read_yaml
from ranvier.model.errors import RanvierError, did_you_mean
from ranvier.model.study import RecordingKeys, Study, Subject

STUDY_SUFFIXES = (".yaml", ".yml")


def load_study(path: str | Path, **options: Any) -> Study:
    """Read a study file or a recording file. Options are subject and recording keys, and replace the study's own."""
    path = Path(path)
    options = {key: value for key, value in options.items() if value is not None}
    subject, keys = split_options(options)
    if path.suffix.lower() in STUDY_SUFFIXES:
        tree = read_yaml(path)
        if tree is None:
            raise RanvierError("the study is empty", path)
        study = validated(Study, tree, path)
    else:
        study = validated(Study, {"recordings": [{"file": path.name}]}, path)
    study.subject = study.subject.model_copy(update=subject)
    study.recordings = [recording.model_copy(update=keys) for recording in study.recordings]
    study._path, study._options = path, options
    return study


def split_options(options: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """The subject's keys and the recordings' keys, checked."""
    known = [*Subject.model_fields, *RecordingKeys.model_fields]
    for key in options:
        if key not in known:
            raise RanvierError(f"unknown option '{key}'{did_you_mean(key, known)}")
    subject, keys = (
        validated(model, {key: options[key] for key in options if key in model.model_fields}, None)
        for model in (Subject, RecordingKeys)
    )
    return subject.model_dump(exclude_unset=True), keys.model_dump(exclude_unset=True)


def named_files(path: Path) -> list[Path]:
    """The files that a study file names, as far as it can be read. Its faults show when it is loaded."""
    try:
        tree = read_yaml(path)
    except RanvierError:
        return []
    return [path.parent / name.replace("\\", "/") for name in _names_in(tree, False) if "\0" not in name]


def _names_in(tree: Any, is_file: bool) -> list[str]:
    if isinstance(tree, dict):
        return [name for key, value in tree.items() for name in _names_in(value, key.lower().endswith("file"))]
    if isinstance(tree, list):
        return [name for item in tree for name in _names_in(item, is_file)]
    return [str(tree)] if is_file else []
