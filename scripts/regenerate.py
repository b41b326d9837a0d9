"""Rewrite the files that are made from the knowledge base. A test fails while they are stale."""

from pathlib import Path

from ranvier import load_knowledge
from ranvier.knowledge.catalogue import as_markdown, json_schema

ROOT = Path(__file__).parents[1]
(ROOT / "docs/catalogue.md").write_text(as_markdown(load_knowledge()), encoding="utf-8")
(ROOT / "ranvier/knowledge/pack.schema.json").write_text(json_schema(), encoding="utf-8")
