"""The answer of /v1/vibration."""

from couplings.answers.figures import figure, figure_of
from couplings.answers.shapes import Verdict
from couplings.answers.validation.advice import OVERSIZED
from couplings.answers.validation.question import Question
from couplings.answers.validation.shapes import Result
from couplings.answers.validation.working import assumed, assumptions, run_check
from couplings.answers.vibration.campbell import campbell_diagram
from couplings.answers.vibration.resonances import Tuning, is_progressive, note, resonance
from couplings.answers.vibration.response import response
from couplings.answers.vibration.setting import Setting
from couplings.answers.vibration.shapes import Vibration
from couplings.definition.family import Family
from couplings.definition.file_format import CheckName
from couplings.definition.formulas import Values
from couplings.errors import InputError
from couplings.sizing.vibration import TwoMasses
from couplings.wording import Language

_RANKS: tuple[Verdict, ...] = ("unreadable", "invalid", "on_request", "valid")


def vibration(question: Question | None, result: Result, setting: Setting, language: Language) -> Vibration:
    """`result` is the validation under the setting's drive, and the verdict is never better than it."""
    is_loaded = setting.torque_nm is not None
    answer: Vibration = {
        "verdict": result["verdict"],
        "preliminary": True,
        "family": result["family"],
        "designation": result["designation"],
        "natural_frequency_hz": None,
        "natural_frequency_min_hz": None,
        "natural_frequency_max_hz": None,
        "stiffness_nm_rad": None,
        "inertia_a_kgm2": None,
        "inertia_b_kgm2": None,
        "speed_min_rpm": setting.running.low_rpm,
        "speed_max_rpm": setting.running.high_rpm,
        "margin_percent": setting.running.margin_percent,
        "resonances": [],
        "vibratory_torque_nm": None,
        "permitted_torque_nm": None,
        "total_torque_nm": None,
        "usage": None,
        "curve": [],
        "campbell_svg": None,
        "checks": [check for check in result["checks"] if is_loaded or check["check"] != "nominal_torque"],
        "findings": [found for found in result["findings"] if is_loaded or found["rule"] != OVERSIZED],
        "assumptions": [*assumptions(setting.drive, language), *setting.assumptions],
        "catalogue_version": result["catalogue_version"],
    }
    if question and question.can_be_built():
        try:
            _Analysis(question.product.family, result["choices"], setting, answer, language).run()
        except KeyError as lacking:
            raise InputError("needs-choice", f"choices.{lacking.args[0]}") from None
    answer["findings"].append(note("preliminary", "note", language))
    verdicts = {result["verdict"], *(found["severity"] for found in answer["findings"])}
    answer["verdict"] = next(verdict for verdict in _RANKS if verdict in verdicts)
    return answer


class _Analysis:
    def __init__(
        self, family: Family, choices: Values, setting: Setting, answer: Vibration, language: Language
    ) -> None:
        self.family, self.choices, self.setting = family, choices, setting
        self.answer, self.language = answer, language
        self.values = {**setting.drive.values, **choices}
        self.checks = {check.name: check for check in family.checks}

    def run(self) -> None:
        answer, setting = self.answer, self.setting
        if is_progressive(self.family, self.choices):
            if setting.torque_nm is None:
                raise InputError("needs-torque", "torque_nm")
            if not setting.torque_min_nm:
                answer["assumptions"].append(assumed("torque_min_nm", 0, self.language))
        tuning = Tuning(self.family, self.choices, setting)
        answer["findings"] += tuning.findings(self.language)
        if (system := tuning.system) is None:
            return
        rating = figure_of(self.family, "nominal_torque_nm", self.values)
        if rating and setting.torque_nm and setting.torque_nm > rating:
            figures = {"torque": round(float(setting.torque_nm), 1), "rating": rating}
            answer["findings"].append(note("overloaded", "invalid", self.language, **figures))
        answer["natural_frequency_hz"] = figure(system.natural_frequency_hz)
        answer["natural_frequency_min_hz"], answer["natural_frequency_max_hz"] = map(figure, system.band_hz)
        answer["stiffness_nm_rad"] = system.stiffness_nm_rad
        answer["inertia_a_kgm2"] = figure(system.inertia_a_kgm2, 9)
        answer["inertia_b_kgm2"] = figure(system.inertia_b_kgm2, 9)
        answer["resonances"] = [resonance(system, setting, excitation) for excitation in setting.excitations]
        answer["campbell_svg"] = campbell_diagram(system, setting, self.language)
        self._judge_amplitudes(system)

    def _judge_amplitudes(self, system: TwoMasses) -> None:
        answer, running, excited = self.answer, self.setting.running, self.setting.excited
        points = response(system, self.setting, self.checks.get("vibratory_torque"), self.values)
        answer["curve"] = [point.shown(has_amplitudes=bool(excited)) for point in points]
        if not excited:
            return
        in_range = (point for point in points if running.low_rpm <= point.speed_rpm <= running.high_rpm)
        worst = max(in_range, key=lambda point: point.usage)
        shown = worst.shown(has_amplitudes=True)
        answer["vibratory_torque_nm"], answer["total_torque_nm"] = (
            shown["vibratory_torque_nm"],
            shown["total_torque_nm"],
        )
        answer["permitted_torque_nm"], answer["usage"] = shown["permitted_torque_nm"], shown["usage"]
        # The one amplitude at the leading frequency that uses as much of the rating as all orders do.
        equivalent = worst.usage * (worst.permitted_nm or 1)
        self._check("vibratory_torque", vibratory_torque_nm=equivalent, vibration_hz=worst.frequency_hz)
        if any(system.resonance_speeds_rpm(excitation.order)[0] < running.low_rpm for excitation in excited):
            peak = max(point.total_nm for point in points if point.speed_rpm <= running.low_rpm)
            self._check("peak_torque", peak_torque_nm=peak + (self.setting.torque_nm or 0))

    def _check(self, name: CheckName, **duty: float) -> None:
        if name not in self.checks:
            self.answer["findings"].append(note("no-rating", "on_request", self.language))
            return
        values = self.values | {f"duty.{field}": value for field, value in duty.items()}
        result, failure = run_check(self.checks[name], values, self.language)
        self.answer["checks"].append(result)
        self.answer["findings"] += [failure] if failure else []
