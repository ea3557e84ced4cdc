"""Findings that no rule file makes. The rule reference lists them, and waivers may name them."""

from configurator.application import Choices

OTHER_FINDINGS = {
    "code-unreadable": "The code can't be read.",
    "series-unknown": "The code names a series that the catalogue doesn't hold.",
    "model-unknown": "The code names a size or a block that the catalogue doesn't hold.",
    "not-judged": "A guide has no code, or one of a maker, series or edition that we lack.",
    "unit-ambiguous": "A unit or a figure of the application has two readings.",
    "unit-suspect": "A figure of the application looks as if it were in another unit.",
    "cutting-force-left-out": "A machine that cuts has no force.",
    "choice-unknown": "A choice or a preference lists a value that the catalogue lacks.",
    "value-not-offered": "No model has this value of a variable.",
    "bellows-ratio": "A bellows code extends further than that bellows can.",
    "bellows-too-short": "A bellows code extends too little for the stroke.",
    "precision-accessory": "The code is an end piece or a screw, which has nothing to size.",
    "no-replacement": "Nothing is known to bolt on in the code's place.",
    "application-unusable": "A row of a parts list names an application that can't be used.",
    "cell-not-saved": "A cell in the column of codes shows an error or 0, or has no saved value.",
    "quantity-unreadable": "A guide's quantity is no whole number, or is ambiguous.",
    "set-incomplete": "The quantity of a code such as -II doesn't fill whole matched sets.",
    "quantity-differs": "The quantity is no multiple of what the row's application takes.",
    "parts-mismatch": "A block or cage fits no rail of its axis.",
    "quantity-not-stated": "A row has no quantity, so its sets are not counted.",
    "text-not-read": "An option's symbol or a length beside a code isn't checked.",
    "maker-differs": "The row names another maker than the code's.",
    "not-checked-together": "An axis has too many loose parts to be put together.",
    "no-guides": "A parts list has no guide at all.",
    "waiver-unused": "No row needs a waiver.",
    "price-of-unknown-item": "A row of the price list names no part or option in the catalogue.",
    "price-column-ignored": "The price list has a discount or a second price, which is not read.",
    "catalog-in-doubt": "A company's series has figures that `lint` finds wrong.",
    "price-is-zero": "A part in the price list costs nothing.",
    "price-falls": "A longer part in the price list costs less than a shorter one.",
}
CHOSEN = {
    f"chosen-{name.replace('_', '-')}": f"The code is outside the application's choice of {name}."
    for name in Choices.model_fields
}
