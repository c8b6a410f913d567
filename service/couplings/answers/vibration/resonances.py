"""Where one coupling's resonances lie against the running range."""

from collections.abc import Iterator

from couplings.answers.figures import figure, figure_of
from couplings.answers.findings import finding
from couplings.answers.shapes import Finding
from couplings.answers.vibration.setting import Setting
from couplings.answers.vibration.shapes import Resonance
from couplings.definition.family import Family
from couplings.definition.file_format import Severity
from couplings.definition.formulas import Values
from couplings.sizing.vibration import Excitation, TwoMasses
from couplings.wording import Language, say

_LOAD_STEPS = 16
TORQUE = "duty.torque_nm"


def note(name: str, severity: Severity, language: Language, /, **values: object) -> Finding:
    return finding(f"vibration.{name}", severity, say(f"vibration-{name}", language, **values))


def is_progressive(family: Family, choices: Values) -> bool:
    """Whether the stiffness of these choices asks for the load."""
    try:
        "stiffness_nm_rad" in family.figures and family.figures["stiffness_nm_rad"].run(choices)
    except KeyError as lacking:
        return bool(lacking.args[0] == TORQUE)
    return False


class Tuning:
    """A coupling between the setting's machines. Raises KeyError for an option that it needs."""

    def __init__(self, family: Family, choices: Values, setting: Setting) -> None:
        self.setting, self.system = setting, None
        values = {**setting.drive.values, **choices}
        own_a, own_b = (figure_of(family, name, values) for name in ("inertia_a_kgm2", "inertia_b_kgm2"))
        self.has_inertias = own_a is not None and own_b is not None
        stiffness, damping = family.figures.get("stiffness_nm_rad"), family.figures.get("damping_ratio")
        if not (stiffness and damping and (loaded := figure(stiffness.run(values)))):
            return
        loss, swept = figure(damping.run(values)), [loaded]
        if is_progressive(family, choices):
            low, high = setting.torque_min_nm, values[TORQUE]
            loads = (low + (high - low) * step / _LOAD_STEPS for step in range(_LOAD_STEPS))
            swept += filter(None, (figure(stiffness.run(values | {TORQUE: load})) for load in loads))
        if loss and min(swept) > 0:
            inertias = setting.inertia_a_kgm2 + (own_a or 0), setting.inertia_b_kgm2 + (own_b or 0)
            self.system = TwoMasses(*inertias, loaded, min(swept), max(swept), loss)

    @property
    def is_clear(self) -> bool:
        system, setting = self.system, self.setting
        return (
            system is not None
            and self.has_inertias
            and all(
                setting.running.place(*system.resonance_speeds_rpm(excitation.order)) in ("below", "above")
                for excitation in setting.excitations
            )
        )

    def findings(self, language: Language) -> Iterator[Finding]:
        if self.system is None:
            yield note("no-stiffness", "on_request", language)
            return
        if not self.has_inertias:
            yield note("no-inertia", "on_request", language)
        running = self.setting.running
        for excitation in self.setting.excitations:
            speeds = self.system.resonance_speeds_rpm(excitation.order)
            low, high = map(round, speeds)
            speed = low if low == high else say("speeds-by-load", language, low=low, high=high)
            figures = {"order": float(excitation.order), "speed": speed}
            match running.place(*speeds):
                case "in_range":
                    yield note("in-range", "on_request", language, **figures)
                case "in_margin":
                    yield note(
                        "margin", "on_request", language, margin=float(running.margin_percent), **figures
                    )
                case "below":
                    yield note("passed", "note", language, **figures)


def resonance(system: TwoMasses, setting: Setting, excitation: Excitation) -> Resonance:
    low, high = system.resonance_speeds_rpm(excitation.order)
    place = setting.running.place(low, high)
    return {
        "order": excitation.order,
        "speed_rpm": round(60 * system.natural_frequency_hz / excitation.order, 2),
        "speed_min_rpm": round(low, 2),
        "speed_max_rpm": round(high, 2),
        "in_range": place == "in_range",
        "in_margin": place == "in_margin",
        "passed_at_start": place == "below",
        "vibratory_torque_nm": figure(
            system.rigid_torque_nm(excitation) * system.magnification(1) or None, 1
        ),
    }
