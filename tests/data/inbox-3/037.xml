<?xml version="1.0" encoding="UTF-8"?>
<ORDER xmlns="http://www.opentrans.org/XMLSchema/2.1" xmlns:bmecat="http://www.bmecat.org/bmecat/2005" version="2.1" type="standard">
  <ORDER_HEADER>
    <ORDER_INFO>
      <ORDER_ID>BS-2612-0093</ORDER_ID>
      <ORDER_DATE>2026-12-10T09:22:00+01:00</ORDER_DATE>
      <DELIVERY_DATE type="fixed">
        <DELIVERY_START_DATE>2027-01-18</DELIVERY_START_DATE>
        <DELIVERY_END_DATE>2027-01-18</DELIVERY_END_DATE>
      </DELIVERY_DATE>
      <PARTIES>
        <PARTY>
          <bmecat:PARTY_ID type="buyer_specific">1000</bmecat:PARTY_ID>
          <PARTY_ROLE>buyer</PARTY_ROLE>
          <ADDRESS>
            <bmecat:NAME>Vogtland Textilmaschinen GmbH</bmecat:NAME>
            <bmecat:STREET>Hammerstraße 70</bmecat:STREET>
            <bmecat:ZIP>08523</bmecat:ZIP>
            <bmecat:CITY>Plauen</bmecat:CITY>
            <bmecat:COUNTRY_CODED>DE</bmecat:COUNTRY_CODED>
          </ADDRESS>
        </PARTY>
        <PARTY>
          <bmecat:PARTY_ID type="buyer_specific">71140</bmecat:PARTY_ID>
          <PARTY_ROLE>supplier</PARTY_ROLE>
          <ADDRESS>
            <bmecat:NAME>Kestner Power Transmission GmbH</bmecat:NAME>
            <bmecat:STREET>Dieselstrasse 22</bmecat:STREET>
            <bmecat:ZIP>70736</bmecat:ZIP>
            <bmecat:CITY>Fellbach</bmecat:CITY>
            <bmecat:COUNTRY_CODED>DE</bmecat:COUNTRY_CODED>
          </ADDRESS>
        </PARTY>
        <PARTY>
          <bmecat:PARTY_ID type="buyer_specific">1002</bmecat:PARTY_ID>
          <PARTY_ROLE>delivery</PARTY_ROLE>
          <ADDRESS>
            <bmecat:NAME>Montagewerk Reichenbach</bmecat:NAME>
            <bmecat:STREET>Zwickauer Straße 155</bmecat:STREET>
            <bmecat:ZIP>08468</bmecat:ZIP>
            <bmecat:CITY>Reichenbach</bmecat:CITY>
            <bmecat:COUNTRY_CODED>DE</bmecat:COUNTRY_CODED>
          </ADDRESS>
        </PARTY>
      </PARTIES>
      <ORDER_PARTIES_REFERENCE>
        <bmecat:BUYER_IDREF type="buyer_specific">1000</bmecat:BUYER_IDREF>
        <bmecat:SUPPLIER_IDREF type="buyer_specific">71140</bmecat:SUPPLIER_IDREF>
        <SHIPMENT_PARTIES_REFERENCE>
          <DELIVERY_IDREF type="buyer_specific">1002</DELIVERY_IDREF>
        </SHIPMENT_PARTIES_REFERENCE>
      </ORDER_PARTIES_REFERENCE>
      <bmecat:CURRENCY>EUR</bmecat:CURRENCY>
    </ORDER_INFO>
  </ORDER_HEADER>
  <ORDER_ITEM_LIST>
    <ORDER_ITEM>
      <LINE_ITEM_ID>1</LINE_ITEM_ID>
      <PRODUCT_ID>
        <bmecat:SUPPLIER_PID>MMA 48 N. T3. 38. T3. 40</bmecat:SUPPLIER_PID>
        <bmecat:BUYER_PID type="buyer_specific">V118820</bmecat:BUYER_PID>
        <bmecat:DESCRIPTION_SHORT>Klauenkupplung MMA 48 N. T3. 38. T3. 40</bmecat:DESCRIPTION_SHORT>
      </PRODUCT_ID>
      <QUANTITY>5</QUANTITY>
      <bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX>
        <bmecat:PRICE_AMOUNT>187.30</bmecat:PRICE_AMOUNT>
        <bmecat:PRICE_QUANTITY>1</bmecat:PRICE_QUANTITY>
      </PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>936.50</PRICE_LINE_AMOUNT>
    </ORDER_ITEM>
    <ORDER_ITEM>
      <LINE_ITEM_ID>2</LINE_ITEM_ID>
      <PRODUCT_ID>
        <bmecat:BUYER_PID type="buyer_specific">V102274</bmecat:BUYER_PID>
        <bmecat:DESCRIPTION_SHORT>Taper-Spannbuchse TB 1610-28</bmecat:DESCRIPTION_SHORT>
      </PRODUCT_ID>
      <QUANTITY>20</QUANTITY>
      <bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX>
        <bmecat:PRICE_AMOUNT>134.00</bmecat:PRICE_AMOUNT>
        <bmecat:PRICE_QUANTITY>10</bmecat:PRICE_QUANTITY>
      </PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>268.00</PRICE_LINE_AMOUNT>
    </ORDER_ITEM>
    <ORDER_ITEM>
      <LINE_ITEM_ID>3</LINE_ITEM_ID>
      <PRODUCT_ID>
        <bmecat:BUYER_PID type="buyer_specific">V000913</bmecat:BUYER_PID>
        <bmecat:DESCRIPTION_SHORT>Sicherungsring DIN 471 40x1,75</bmecat:DESCRIPTION_SHORT>
      </PRODUCT_ID>
      <QUANTITY>100</QUANTITY>
      <bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX>
        <bmecat:PRICE_AMOUNT>18.00</bmecat:PRICE_AMOUNT>
        <bmecat:PRICE_QUANTITY>100</bmecat:PRICE_QUANTITY>
      </PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>18.00</PRICE_LINE_AMOUNT>
    </ORDER_ITEM>
  </ORDER_ITEM_LIST>
  <ORDER_SUMMARY>
    <TOTAL_ITEM_NUM>3</TOTAL_ITEM_NUM>
    <TOTAL_AMOUNT>1222.50</TOTAL_AMOUNT>
  </ORDER_SUMMARY>
</ORDER>
