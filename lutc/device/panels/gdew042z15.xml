<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_420c of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdew042z15" title="Good Display GDEW042Z15, 4.2 inch"
       chip="uc8176" width="400" height="300" colors="bwr"
       gate-scan="ascending" source-scan="ascending" power-pin="true" default-rails="true"
       names="4.2inch e-Paper (B), 4.2inch e-Paper (C), GxEPD2_420c, EPD_4in2bc, waveshare-4in2bc"
       marks="cable WFT0420CZ15">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="10"/>
  <rail name="vsl" max="-10"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
