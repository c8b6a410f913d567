<?xml version="1.0" encoding="UTF-8"?>
<ORDER xmlns="http://www.opentrans.org/XMLSchema/2.1" xmlns:bmecat="http://www.bmecat.org/bmecat/2005" version="2.1" type="standard">
  <ORDER_HEADER>
    <ORDER_INFO>
      <ORDER_ID>OT-5530182</ORDER_ID>
      <ORDER_DATE>2026-12-08T08:41:00+01:00</ORDER_DATE>
      <PARTIES>
        <PARTY>
          <bmecat:PARTY_ID type="buyer_specific">L7714</bmecat:PARTY_ID>
          <PARTY_ROLE>supplier</PARTY_ROLE>
          <ADDRESS>
            <bmecat:NAME>Hollenbeck Antriebstechnik GmbH</bmecat:NAME>
            <bmecat:STREET>Zechenstraße 41</bmecat:STREET>
            <bmecat:ZIP>44628</bmecat:ZIP>
            <bmecat:CITY>Herne</bmecat:CITY>
            <bmecat:COUNTRY_CODED>DE</bmecat:COUNTRY_CODED>
          </ADDRESS>
        </PARTY>
        <PARTY>
          <bmecat:PARTY_ID type="buyer_specific">1000</bmecat:PARTY_ID>
          <PARTY_ROLE>buyer</PARTY_ROLE>
          <ADDRESS>
            <bmecat:NAME>Teutoburg Holzwerkstoffe GmbH</bmecat:NAME>
            <bmecat:STREET>Spanweg 1</bmecat:STREET>
            <bmecat:ZIP>32805</bmecat:ZIP>
            <bmecat:CITY>Horn-Bad Meinberg</bmecat:CITY>
            <bmecat:COUNTRY_CODED>DE</bmecat:COUNTRY_CODED>
          </ADDRESS>
        </PARTY>
        <PARTY>
          <bmecat:PARTY_ID type="buyer_specific">1030</bmecat:PARTY_ID>
          <PARTY_ROLE>delivery</PARTY_ROLE>
          <ADDRESS>
            <bmecat:NAME>Teutoburg Holzwerkstoffe Werk 3</bmecat:NAME>
            <bmecat:STREET>Pressenstraße 12</bmecat:STREET>
            <bmecat:ZIP>33039</bmecat:ZIP>
            <bmecat:CITY>Nieheim</bmecat:CITY>
            <bmecat:COUNTRY_CODED>DE</bmecat:COUNTRY_CODED>
          </ADDRESS>
        </PARTY>
      </PARTIES>
      <ORDER_PARTIES_REFERENCE>
        <bmecat:BUYER_IDREF type="buyer_specific">1000</bmecat:BUYER_IDREF>
        <bmecat:SUPPLIER_IDREF type="buyer_specific">L7714</bmecat:SUPPLIER_IDREF>
      </ORDER_PARTIES_REFERENCE>
      <bmecat:CURRENCY>EUR</bmecat:CURRENCY>
    </ORDER_INFO>
  </ORDER_HEADER>
  <ORDER_ITEM_LIST>
    <ORDER_ITEM>
      <LINE_ITEM_ID>1</LINE_ITEM_ID>
      <PRODUCT_ID>
        <bmecat:SUPPLIER_PID>MMA 38 N.W1.38.W1.32</bmecat:SUPPLIER_PID>
        <bmecat:BUYER_PID type="buyer_specific">923-007</bmecat:BUYER_PID>
        <bmecat:DESCRIPTION_SHORT>Elastische Kupplung MMA 38 N.W1.38.W1.32</bmecat:DESCRIPTION_SHORT>
      </PRODUCT_ID>
      <QUANTITY>2</QUANTITY>
      <bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX>
        <bmecat:PRICE_AMOUNT>112.41</bmecat:PRICE_AMOUNT>
        <bmecat:PRICE_QUANTITY>1</bmecat:PRICE_QUANTITY>
      </PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>224.82</PRICE_LINE_AMOUNT>
      <DELIVERY_DATE type="fixed">
        <DELIVERY_START_DATE>2026-12-22</DELIVERY_START_DATE>
        <DELIVERY_END_DATE>2026-12-22</DELIVERY_END_DATE>
      </DELIVERY_DATE>
    </ORDER_ITEM>
    <ORDER_ITEM>
      <LINE_ITEM_ID>2</LINE_ITEM_ID>
      <PRODUCT_ID>
        <bmecat:BUYER_PID type="buyer_specific">917-373</bmecat:BUYER_PID>
        <bmecat:DESCRIPTION_SHORT>Kupplungshälfte MCR 90 F</bmecat:DESCRIPTION_SHORT>
      </PRODUCT_ID>
      <QUANTITY>1</QUANTITY>
      <bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX>
        <bmecat:PRICE_AMOUNT>157.90</bmecat:PRICE_AMOUNT>
        <bmecat:PRICE_QUANTITY>1</bmecat:PRICE_QUANTITY>
      </PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>157.90</PRICE_LINE_AMOUNT>
      <DELIVERY_DATE type="fixed">
        <DELIVERY_START_DATE>2027-01-05</DELIVERY_START_DATE>
        <DELIVERY_END_DATE>2027-01-05</DELIVERY_END_DATE>
      </DELIVERY_DATE>
    </ORDER_ITEM>
    <ORDER_ITEM>
      <LINE_ITEM_ID>3</LINE_ITEM_ID>
      <PRODUCT_ID>
        <bmecat:BUYER_PID type="buyer_specific">995-934</bmecat:BUYER_PID>
        <bmecat:DESCRIPTION_SHORT>Ersatz-Zahnkranz MMA 65 S</bmecat:DESCRIPTION_SHORT>
      </PRODUCT_ID>
      <QUANTITY>5</QUANTITY>
      <bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX>
        <bmecat:PRICE_AMOUNT>4330.00</bmecat:PRICE_AMOUNT>
        <bmecat:PRICE_QUANTITY>100</bmecat:PRICE_QUANTITY>
      </PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>216.50</PRICE_LINE_AMOUNT>
      <DELIVERY_DATE type="fixed">
        <DELIVERY_START_DATE>2027-01-05</DELIVERY_START_DATE>
        <DELIVERY_END_DATE>2027-01-05</DELIVERY_END_DATE>
      </DELIVERY_DATE>
    </ORDER_ITEM>
  </ORDER_ITEM_LIST>
  <ORDER_SUMMARY>
    <TOTAL_ITEM_NUM>3</TOTAL_ITEM_NUM>
    <TOTAL_AMOUNT>599.22</TOTAL_AMOUNT>
  </ORDER_SUMMARY>
</ORDER>