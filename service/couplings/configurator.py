"""The facade: every operation, in process. The API and the command line are thin over it."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, wraps
from pathlib import Path
from typing import Any, Concatenate, ParamSpec, TypeVar, cast, get_args

import orjson

from couplings.answers.configuration.choices import configuration, page
from couplings.answers.configuration.shapes import Configuration, Configurations
from couplings.answers.datasheet.shapes import Datasheet
from couplings.answers.datasheet.sheet import datasheet, with_vibration
from couplings.answers.drawing import models
from couplings.answers.identification.report import identify
from couplings.answers.identification.shapes import Identification
from couplings.answers.reference.families import drives, errata, family_info, rules, summary
from couplings.answers.reference.shapes import Drives, Errata, Families, FamilyInfo, Rules
from couplings.answers.sale.prices import coupling_sale
from couplings.answers.selection import offers
from couplings.answers.selection.shapes import Selection
from couplings.answers.shapes import Versioned
from couplings.answers.validation.question import Question, ask, read_choices, resolve, unknown_option
from couplings.answers.validation.result import unread_result, validate
from couplings.answers.validation.shapes import Result
from couplings.answers.vibration.check import vibration
from couplings.answers.vibration.setting import check_setting
from couplings.answers.vibration.shapes import Vibration
from couplings.articles.listing import ArticleList
from couplings.catalogue import Catalogue
from couplings.definition.folder import Folder
from couplings.errors import InputError
from couplings.orders.checked_lines import LineChecker
from couplings.orders.checking import CheckedOrder
from couplings.orders.documents.formats import read_order
from couplings.orders.documents.model import Hints
from couplings.orders.documents.numbers import read_decimal_mark
from couplings.orders.documents.tables.columns import read_column_names
from couplings.orders.edits import GivenEdits
from couplings.orders.judge.words import UnknownWords
from couplings.orders.passages.classifier import Classifier, shared_classifier
from couplings.orders.passages.encoder_files import encoder_folder
from couplings.orders.sales.export import SalesOrders
from couplings.orders.sales.parties import Seller
from couplings.orders.sales.writers import ExportFormat, writer_for
from couplings.orders.shapes import Order
from couplings.orders.text.fields import LineReader
from couplings.requests import (
    ConfigurationsRequest,
    ConfigureRequest,
    CouplingRequest,
    IdentifyRequest,
    NamedCoupling,
    SelectRequest,
    ValidateRequest,
    VibrationFields,
    VibrationRequest,
    parse,
)
from couplings.shop.article_file import DEFAULT_CURRENCY, ArticleReader, read_bytes
from couplings.sizing.duty import Drive, Duty
from couplings.wording import Language

P = ParamSpec("P")
T = TypeVar("T")
V = TypeVar("V", bound=Versioned)
Body = Mapping[str, Any] | bytes
"""A route's JSON body, parsed or not."""


def _callers_own(
    operation: Callable[Concatenate["Configurator", P], T],
) -> Callable[Concatenate["Configurator", P], T]:
    @wraps(operation)
    def method(self: "Configurator", /, *args: P.args, **kwargs: P.kwargs) -> T:
        return self._hand_over(operation(self, *args, **kwargs))

    return method


def _needed(articles: ArticleList | None, field: str) -> ArticleList:
    if articles is None:
        raise InputError("needs-articles", field)
    return articles


def _versioned(answer: V, articles: ArticleList | None) -> V:
    if articles:
        answer["articles_version"] = articles.version
    return answer


class Configurator:
    """Takes the bodies of the HTTP routes and gives their answers.

    It keeps nothing between calls and is safe across threads. Each answer is the caller's
    own. Malformed input raises `InputError`.
    """

    def __init__(
        self,
        catalogue: Path | str | Catalogue | None = None,
        *,
        articles: Path | str | None = None,
        currency: str = DEFAULT_CURRENCY,
        seller: str | None = None,
    ) -> None:
        """`catalogue` holds `catalogue/` and `rules/`; the default is the shipped data.

        `articles` is a shop's list, with prices in `currency`. It is read once. `seller` has the site's
        own names and ids, with semicolons between them. An order that is made out to another is then held.
        """
        self._seller = Seller.named(seller)
        self._catalogue = (
            catalogue if isinstance(catalogue, Catalogue) else Catalogue.load(Folder.at(catalogue))
        )
        self._articles: ArticleList | None = None
        if articles is not None:
            reader = ArticleReader(self._catalogue, self._line_reader, currency)
            self._articles = reader.read(str(articles), read_bytes(Path(articles)))

    @property
    def catalogue_version(self) -> str:
        return self._catalogue.version

    def _hand_over(self, answer: T) -> T:
        """Answers are put together from cached parts. Through JSON is the fastest way to copy them."""
        return cast("T", orjson.loads(orjson.dumps(answer)))

    def _result(
        self,
        request: NamedCoupling,
        drive: Drive | None,
        language: Language,
        keep: Sequence[str] = (),
        *,
        listed_only: bool | None = None,
    ) -> tuple[Result, Question | None]:
        # The list may be replaced at any time, so it is taken once.
        articles, version = self._articles, self._catalogue.version
        question = resolve(
            self._catalogue, request, drive, _needed(articles, "listed_only") if listed_only else None
        )
        if not isinstance(question, Question):
            result = unread_result(request.code or "", *question, version, language)
        elif keep and not question.product.family.options.keys() >= set(keep):
            raise unknown_option(question.product, "keep")
        else:
            question.keep = keep
            result = validate(question, version, language)
        if articles:
            is_built = result["verdict"] in ("valid", "on_request")
            result["sale"] = coupling_sale(articles, self._catalogue, result, language) if is_built else None
        return _versioned(result, articles), question if isinstance(question, Question) else None

    @_callers_own
    def validate(self, body: Body, language: Language = "en") -> Result:
        request = parse(ValidateRequest, body)
        return self._result(request, self._catalogue.drive(request.duty), language)[0]

    @_callers_own
    def configure(self, body: Body, language: Language = "en") -> Configuration:
        request = parse(ConfigureRequest, body)
        found = self._result(
            request,
            self._catalogue.drive(request.duty),
            language,
            request.keep or (),
            listed_only=request.listed_only,
        )
        return configuration(*found)

    @_callers_own
    def configurations(self, body: Body, language: Language = "en") -> Configurations:
        request, articles = parse(ConfigurationsRequest, body), self._articles
        product = self._catalogue.product(request.family)
        only = _needed(articles, "listed_only") if request.listed_only else None
        question = ask(
            product, read_choices(product, request.choices), self._catalogue.drive(request.duty), only=only
        )
        return _versioned(
            page(question, request.limit, request.cursor, self.catalogue_version, language), articles
        )

    @_callers_own
    def select(self, body: Body, language: Language = "en") -> Selection:
        request, articles = parse(SelectRequest, body), self._articles
        if request.listed_only or request.sort == "price":
            _needed(articles, "listed_only" if request.listed_only else "sort")
        return _versioned(offers.select(self._catalogue, articles, request, language), articles)

    @_callers_own
    def vibration(self, body: Body, language: Language = "en") -> Vibration:
        request = parse(VibrationRequest, body)
        return _versioned(self._vibration(request, request, request.duty, language), self._articles)

    def _vibration(
        self, coupling: NamedCoupling, machines: VibrationFields, duty: Duty | None, language: Language
    ) -> Vibration:
        setting = check_setting(self._catalogue, machines, duty, language)
        result, question = self._result(coupling, setting.drive, language)
        return vibration(question, result, setting, language)

    @_callers_own
    def identify(self, body: Body, language: Language = "en") -> Identification:
        return identify(self._catalogue, parse(IdentifyRequest, body), language)

    @_callers_own
    def datasheet(self, body: Body, language: Language = "en") -> Datasheet:
        request = parse(CouplingRequest, body)
        result, question = self._result(request, self._catalogue.drive(request.duty), language)
        sheet = datasheet(question, result, language)
        if request.vibration is None:
            return sheet
        try:
            return with_vibration(sheet, self._vibration(request, request.vibration, request.duty, language))
        except InputError as error:
            error.field = (
                f"vibration.{error.field}" if error.field in VibrationFields.model_fields else error.field
            )
            raise

    def model(self, code: str, format: models.ModelFormat = "step", language: Language = "en") -> bytes:  # noqa: A002
        """A STEP or DXF file. It needs the extra `cad`."""
        return model_order_of(self, code, format, language).write()

    @cached_property
    def _line_reader(self) -> LineReader:
        return LineReader(self._catalogue)

    @cached_property
    def _classifier(self) -> Classifier:
        return shared_classifier(encoder_folder())

    def stream_order(
        self,
        file: bytes,
        language: Language = "en",
        *,
        columns: str | None = None,
        unknown_words: UnknownWords = "hold",
        decimal: str | None = None,
        edits: GivenEdits = None,
    ) -> CheckedOrder:
        """The lines are checked as they are taken, so that a long order is never held whole."""
        if unknown_words not in get_args(UnknownWords):
            raise InputError("needs-literal", "unknown_words", expected=get_args(UnknownWords))
        reader = self._line_reader
        hints = Hints(
            read_column_names(columns), read_decimal_mark(decimal), reader.holds_code, reader.header_sense
        )
        lines = LineChecker(
            self._catalogue,
            self._articles,
            reader,
            read_order(file, hints),
            language,
            unknown_words,
            decimal=hints.decimal,
            edits=edits,
        )
        return CheckedOrder(
            lines, seller=self._seller, hand_over=self._hand_over, classifier=lambda: self._classifier
        )

    def validate_order(
        self,
        file: bytes,
        language: Language = "en",
        *,
        columns: str | None = None,
        unknown_words: UnknownWords = "hold",
        decimal: str | None = None,
        edits: GivenEdits = None,
    ) -> Order:
        order = self.stream_order(
            file, language, columns=columns, unknown_words=unknown_words, decimal=decimal, edits=edits
        )
        lines = list(order)
        return {**order.head(), "lines": lines}

    def export_order(  # noqa: PLR0913
        self,
        file: bytes,
        format: ExportFormat = "ubl",  # noqa: A002
        language: Language = "en",
        *,
        order: str | None = None,
        columns: str | None = None,
        unknown_words: UnknownWords = "hold",
        decimal: str | None = None,
        edits: GivenEdits = None,
    ) -> bytes:
        """The sales order for an ERP. A held one raises `InputError`. `order` chooses one of several."""
        writer = writer_for(format)
        checked = self.stream_order(
            file, language, columns=columns, unknown_words=unknown_words, decimal=decimal, edits=edits
        )
        return writer.write(SalesOrders(checked, checked.checked()).chosen(order))

    @_callers_own
    def families(self, language: Language = "en") -> Families:
        articles = self._articles
        summaries = [summary(p, language, articles) for p in self._catalogue.products.values()]
        answer: Families = {
            "families": summaries,
            "model_formats": list(models.installed_formats()),
            "catalogue_version": self.catalogue_version,
        }
        return _versioned(answer, articles)

    @_callers_own
    def family(self, name: str, language: Language = "en") -> FamilyInfo:
        return family_info(self._catalogue.product(name), self.catalogue_version, language)

    @_callers_own
    def rules(self, family: str, language: Language = "en") -> Rules:
        return rules(self._catalogue.product(family).family, self.catalogue_version, language)

    @_callers_own
    def errata(self, language: Language = "en") -> Errata:
        return errata(self._catalogue, language)

    @_callers_own
    def drives(self, language: Language = "en") -> Drives:
        return drives(self._catalogue, language)


def model_order_of(
    configurator: Configurator, code: str, wanted: models.ModelFormat, language: Language
) -> models.ModelOrder:
    """For callers that name the file, or have it written elsewhere."""
    result, question = configurator._result(parse(NamedCoupling, {"code": code}), None, language)
    return models.model_order(question.product if question else None, result, wanted, language)


class SharingConfigurator(Configurator):
    """For callers that only write answers out. These share their parts, which saves the copy.

    The service also replaces its article list while it runs.
    """

    _article_reader: ArticleReader | None = None

    def read_articles(self, name: str, data: bytes, currency: str) -> ArticleList:
        self._article_reader = self._article_reader or ArticleReader(
            self._catalogue, self._line_reader, currency
        )
        return self._article_reader.read(name, data)

    def use_articles(self, articles: ArticleList) -> None:
        self._articles = articles

    def _hand_over(self, answer: T) -> T:
        return answer
