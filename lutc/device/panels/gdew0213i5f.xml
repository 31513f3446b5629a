<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_213_flex of ZinggJM/GxEPD2. Its successor, the GDEW0213I5FD, has a UC8151D, and Waveshare's
     driver does not say which of the two it is for.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew0213i5f" title="Good Display GDEW0213I5F, 2.13 inch, flexible"
       chip="uc8151c" or-chip="uc8151d" width="104" height="212" colors="bw"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="2.13inch e-Paper (D), GxEPD2_213_flex, EPD_2in13d, waveshare-2in13d"
       marks="cable WFT0213CZ16">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="11" max="11"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vcom" default="-0.5"/>
  <rail name="gate" default="16"/>
  <register code="00" default="8f"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
