"""The answer of /v1/select."""

from itertools import islice

from couplings.answers.sale.prices import coupling_sale
from couplings.answers.selection.brief import read_brief
from couplings.answers.selection.ranking import Ranking
from couplings.answers.selection.search import NoOfferError, Search
from couplings.answers.selection.shapes import Offer, Selection
from couplings.answers.validation import advice
from couplings.answers.validation.working import assumptions
from couplings.articles.listing import ArticleList
from couplings.catalogue import Catalogue, Product
from couplings.errors import InputError
from couplings.requests import SelectRequest
from couplings.wording import Language


def select(
    catalogue: Catalogue, articles: ArticleList | None, request: SelectRequest, language: Language
) -> Selection:
    brief, products = read_brief(catalogue, request, language), _products(catalogue, request)
    duty = brief.drive.values
    about_motor = list(advice.frame_notes(brief.frame, duty, language)) if brief.frame else []
    answer: Selection = {
        "offers": [],
        "rejected": [],
        "torque_nm": round(duty["duty.torque_nm"], 1),
        "findings": [*about_motor, *advice.shaft_notes(duty, (brief.shaft_a_mm, brief.shaft_b_mm), language)],
        "assumptions": assumptions(brief.drive, language)
        + (brief.setting.assumptions if brief.setting else []),
        "catalogue_version": catalogue.version,
    }
    for_engines = (product.family.id for product in products if product.family.file.selection.for_engines)
    ranking = Ranking(frozenset(for_engines if request.duty.driver == "engine" else ()))
    for product in products:
        try:
            listed = articles.model(product) if articles and request.listed_only else None
            found = Search(product, brief, language).offers(catalogue.version, listed)
            if articles:
                found = (_with_sale(offer, articles, catalogue, language) for offer in found)
            in_order = sorted(found, key=ranking.key(request.sort)) if request.sort else found
            answer["offers"] += islice(in_order, request.limit)
        except NoOfferError as refusal:
            answer["rejected"].append({"family": product.family.id, "findings": refusal.findings})
    for offer in answer["offers"]:
        offer["assumptions"] = answer["assumptions"]
        offer["findings"] += about_motor
    if request.sort:
        answer["offers"].sort(key=ranking.key(request.sort))
    ranking.rank(answer["offers"], language)
    return answer


def _with_sale(offer: Offer, articles: ArticleList, catalogue: Catalogue, language: Language) -> Offer:
    offer["sale"] = coupling_sale(articles, catalogue, offer, language)
    offer["articles_version"] = articles.version
    return offer


def _products(catalogue: Catalogue, request: SelectRequest) -> list[Product]:
    products = catalogue.named(request.families)
    if request.choices and len(products) != 1:
        raise InputError("choices-need-one-family", "choices")
    return products
