"""Write `docs/parameters.md` from the parameters' own declarations."""

from pathlib import Path

from core._basics.parameter import Record
from core._inference.rt.analysis import RtOptions
from core._models.age_structured.assumptions import Assumptions, Variant
from core._models.disease import Disease, diseases
from core._models.scenario import Scenario
from core._project.settings import AreaEdit, FreeBeds

_GROUPS: dict[str, type[Record]] = {
    "Sliders": Scenario,
    "Age model": Assumptions,
    "Each variant": Variant,
    "Each area": AreaEdit,
    "Free beds": FreeBeds,
    "Rt": RtOptions,
}


def page() -> str:
    lines = [
        "# Parameters",
        "",
        "Written by `python packaging generate.parameter_page`. The names are those in the project file.",
    ]
    for title, record in _GROUPS.items():
        lines += [
            "",
            f"## {title}",
            "",
            "| Name | Meaning | Default | Range | Source |",
            "|---|---|---|---|---|",
        ]
        for name, p in record.parameters().items():
            default = record.model_fields[name].default
            cells = (
                f"`{name}`",
                f"{p.label}. {p.explanation}",
                "not set" if default is None else f"{default:g}",
                f"{p.low:,.10g} to {p.high:,.10g} {p.unit}",
                p.source,
            )
            lines.append(f"| {' | '.join(cells)} |")
    lines += ["", "## Diseases", "", "[Each value has its source](outbreaks.md#diseases).", ""]
    lines += [f"| Name | Meaning | {' | '.join(diseases())} |", "|---" * (2 + len(diseases())) + "|"]
    for name, p in Disease.parameters().items():
        values = " | ".join(f"{getattr(disease, name):g}" for disease in diseases().values())
        lines.append(f"| `{name}` | {Disease.label(name)}, {p.unit} | {values} |")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    (Path(__file__).resolve().parents[2] / "docs" / "parameters.md").write_text(page(), "utf-8")
