<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_213c of ZinggJM/GxEPD2, with VCOM of ThinkInk_213_Tricolor_Z16 of adafruit/Adafruit_EPD.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdew0213z16" title="Good Display GDEW0213Z16, 2.13 inch"
       chip="uc8151c" width="104" height="212" colors="bwr"
       gate-scan="ascending" source-scan="ascending" power-pin="true" default-rails="true"
       names="2.13inch e-Paper (B), 2.13inch e-Paper (C), GxEPD2_213c, EPD_2in13bc, waveshare-2in13bc,
              ThinkInk_213_Tricolor_Z16"
       marks="cable WFT0213CZ16">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="10"/>
  <rail name="vsl" max="-10"/>
  <rail name="vcom" default="-0.6"/>
  <register code="00" default="8f"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
