"""One line of two couplings in each message format, with places for a test's own pieces."""

from email.message import EmailMessage

CODE = "MCR 100 FH DA65 DB48"
OTHER_CODE = "MMA 42 N. W1. 42. T4. 38"


def edifact(
    *line, bgm="220+4711+9", head=(), lin="1", qty=("QTY+21:2:PCE",), tail=(), unb="UNOC:3+B+S+1:1+1"
):
    segments = ["UNH+1+ORDERS:D:96A:UN", f"BGM+{bgm}", *head, f"LIN+{lin}", *(line or [f"IMD+F++:::{CODE}"])]
    segments += [*qty, "UNS+S", *tail]
    return "'".join([f"UNB+{unb}", *segments, f"UNT+{len(segments) + 1}+1", "UNZ+1+1", ""])


def x12(*line, beg="00*SA*4711", head=(), po1="1*2*EA", ctt="1", usage="P"):
    isa = f"ISA*00*{' ' * 10}*00*{' ' * 10}*ZZ*{'B':15}*ZZ*{'S':15}*261218*1200*U*00401*000000001*0*{usage}*>"
    segments = ["ST*850*0001", f"BEG*{beg}**20261218", *head, f"PO1*{po1}", *(line or [f"PID*F****{CODE}"])]
    segments += [f"CTT*{ctt}", f"SE*{len(segments) + 2}*0001"]
    return "~\n".join([isa, "GS*PO*B*S*20261218*1200*1*X*004010", *segments, "GE*1*1", "IEA*1*000000001", ""])


def ubl(head="", line="", item="", name=CODE, quantity='<Quantity unitCode="C62">2</Quantity>', beside=""):
    return (
        f"<Order><ID>4711</ID>{head}<OrderLine><LineItem><ID>1</ID>{line}{quantity}"
        f"<Item><Name>{name}</Name>{item}</Item></LineItem>{beside}</OrderLine></Order>"
    )


def cxml(kind='type="new"', head="", item="", inside="", unit="EA", mode="production"):
    return (
        f'<cXML><Request deploymentMode="{mode}"><OrderRequest>'
        f'<OrderRequestHeader orderID="4711" {kind}>{head}'
        f'</OrderRequestHeader><ItemOut lineNumber="1" quantity="2" {item}><ItemDetail><Description>{CODE}'
        f"</Description><UnitOfMeasure>{unit}</UnitOfMeasure></ItemDetail>{inside}</ItemOut>"
        "</OrderRequest></Request></cXML>"
    )


def opentrans(head="", item="", unit="C62", count=1):
    return (
        f"<ORDER><ORDER_HEADER><ORDER_INFO><ORDER_ID>4711</ORDER_ID>{head}</ORDER_INFO></ORDER_HEADER>"
        f"<ORDER_ITEM_LIST><ORDER_ITEM><PRODUCT_ID><DESCRIPTION_SHORT>{CODE}</DESCRIPTION_SHORT></PRODUCT_ID>"
        f"<QUANTITY>2</QUANTITY><ORDER_UNIT>{unit}</ORDER_UNIT>{item}</ORDER_ITEM></ORDER_ITEM_LIST>"
        f"<ORDER_SUMMARY><TOTAL_ITEM_NUM>{count}</TOTAL_ITEM_NUM></ORDER_SUMMARY></ORDER>"
    )


def idoc(
    control="<MESTYP>ORDERS</MESTYP>", head="", item="", quantity="<MENGE>2.000</MENGE>", unit="PCE", more=""
):
    return (
        f"<ORDERS05><IDOC><EDI_DC40>{control}</EDI_DC40><E1EDK01><BELNR>4711</BELNR>{head}</E1EDK01>"
        f"<E1EDP01><POSEX>10</POSEX>{quantity}<MENEE>{unit}</MENEE>{item}"
        f"<E1EDP19><QUALF>002</QUALF><KTEXT>{CODE}</KTEXT></E1EDP19></E1EDP01>{more}</IDOC></ORDERS05>"
    )


def order_x(context="", head="<TypeCode>220</TypeCode>", line="", product="", unit="H87", name=CODE):
    return (
        f"<SCRDMCCBDACIOMessageStructure><ExchangedDocumentContext>{context}</ExchangedDocumentContext>"
        f"<ExchangedDocument><ID>4711</ID>{head}</ExchangedDocument><SupplyChainTradeTransaction>"
        f"<IncludedSupplyChainTradeLineItem><AssociatedDocumentLineDocument><LineID>1</LineID>{line}"
        f"</AssociatedDocumentLineDocument><SpecifiedTradeProduct><Name>{name}</Name>{product}"
        f'</SpecifiedTradeProduct><SpecifiedLineTradeDelivery><RequestedQuantity unitCode="{unit}">2'
        "</RequestedQuantity></SpecifiedLineTradeDelivery></IncludedSupplyChainTradeLineItem>"
        "</SupplyChainTradeTransaction></SCRDMCCBDACIOMessageStructure>"
    )


def mail(body, *attachments, subject="Order 4711", kind="plain"):
    """Each attachment is a name and its content."""
    message = EmailMessage()
    message["From"], message["Subject"] = "buyer@buyer.example", subject
    message.set_content(body, subtype=kind)
    for name, content in attachments:
        message.add_attachment(content, "application", "octet-stream", filename=name)
    return message.as_bytes()


def checked(configurator, file, **parameters):
    return configurator.validate_order(file if isinstance(file, bytes) else file.encode(), **parameters)


def ordered(order):
    """What would be shipped."""
    return [(line["order_code"], line["quantity"]) for line in order["lines"] if line["kind"] != "other"]


def reasons(order):
    """The rules that hold the order."""
    findings = [*order["findings"], *(finding for line in order["lines"] for finding in line["findings"])]
    return {finding["rule"] for finding in findings if finding["severity"] != "note"} - {"lines-held"}
