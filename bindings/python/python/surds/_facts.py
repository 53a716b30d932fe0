"""From the plain data of the extension to the classes that users see."""

from __future__ import annotations

from typing import Any

from ._parts import Family, Interval, Point, Rejected, Statement, Step, Stretch
from ._question import Question
from ._values import Factor, Form, Path, Root

Facts = dict[str, Any]


def converted(facts: Facts, question: Question) -> Facts:
    def convert(key: str, item: Any, path: Path) -> Any:
        match key:
            case _ if item is None:
                return None
            case "variables" | "free":
                return question.name_of(item)
            case "form" | "period" | "sides":
                return Form(item, question)
            case "roots" | "low" | "high" | "first" | "values":
                return Root(item, question, path)
            case "conditions" | "exceptions" | "domain" | "candidate" | "statements":
                return Statement(**fields(item, path))
            case "factors":
                return Factor(item, question)
            case "intervals":
                return Interval(**fields(item, path))
            case "families":
                return Family(**fields(item, path))
            case "points":
                names = tuple(facts["variables"])
                variables = tuple(map(question.name_of, names))
                return Point(variables, **fields(item, path), _names=names, _letters=question.letters)
            case "rejected":
                return Rejected(**fields(item, path))
            case "undecided":
                return Stretch(**item)
            case "steps":
                return Step(_blocks=item.pop("blocks"), **fields(item, path))
            case "table":
                return tuple(item)
        return item

    def fields(record: Facts, path: Path) -> Facts:
        return {
            key: tuple(convert(key, item, (*path, key, place)) for place, item in enumerate(value))
            if isinstance(value, list)
            else convert(key, value, (*path, key))
            for key, value in record.items()
        }

    return fields(facts, ()) | {"letters": tuple(facts.get("variables", ()))}
