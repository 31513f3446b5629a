<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_290_Z13c of ZinggJM/GxEPD2.
     The table that ships for it sets no rails, so its rails are the chip's defaults. No rating was found: those
     are also its maxima, and 0 to 40 °C is assumed. -->
<panel id="gdeh029z13" title="Good Display GDEH029Z13, 2.9 inch"
       chip="uc8151d" width="128" height="296" colors="bwr"
       gate-scan="ascending" source-scan="ascending" power-pin="true" default-rails="true"
       names="2.9inch e-Paper (B), 2.9inch e-Paper (B) V3, GxEPD2_290_Z13c, EPD_2in9b_V3, waveshare-2in9b-v3,
              ThinkInk_290_Tricolor_Z13"
       marks="Waveshare's V3, cable HINK-E029A10-A3">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="14"/>
  <rail name="vsl" max="-14"/>
  <register code="00" default="8f"/>
</panel>
