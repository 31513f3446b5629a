<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_290c of ZinggJM/GxEPD2, with VCOM of EPD_2in9bc of waveshareteam/e-Paper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdew029z10" title="Good Display GDEW029Z10, 2.9 inch"
       chip="uc8151c" width="128" height="296" colors="bwr"
       gate-scan="ascending" source-scan="ascending" power-pin="true" default-rails="true"
       names="2.9inch e-Paper (B), 2.9inch e-Paper (C), GxEPD2_290c, EPD_2in9bc, waveshare-2in9bc,
              ThinkInk_290_Tricolor_Z10"
       marks="cable WFT0290CZ10">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="10"/>
  <rail name="vsl" max="-10"/>
  <rail name="vcom" default="-0.6"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
