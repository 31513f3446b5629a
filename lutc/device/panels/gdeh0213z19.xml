<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_213_Z19c of ZinggJM/GxEPD2.
     The table that ships for it sets no rails, so its rails are the chip's defaults. No rating was found: those
     are also its maxima, and 0 to 40 °C is assumed. -->
<panel id="gdeh0213z19" title="Good Display GDEH0213Z19, 2.13 inch"
       chip="uc8151d" width="104" height="212" colors="bwr"
       gate-scan="ascending" source-scan="ascending" power-pin="true" default-rails="true"
       names="2.13inch e-Paper (B), 2.13inch e-Paper (B) V3, GxEPD2_213_Z19c, EPD_2in13b_V3, waveshare-2in13b-v3"
       marks="Waveshare's V3, cable HINK-E0213A20-A2">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="14"/>
  <rail name="vsl" max="-14"/>
  <register code="00" default="8f"/>
</panel>
