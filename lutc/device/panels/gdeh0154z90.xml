<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_154_Z90c of ZinggJM/GxEPD2. Its header in GxEPD2 says SSD1682; the other sources say SSD1681.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdeh0154z90" title="Good Display GDEH0154Z90, 1.54 inch"
       chip="ssd1681" width="200" height="200" colors="bwr"
       gate-scan="ascending" power-pin="true" default-rails="true"
       names="1.54inch e-Paper (B) V2, GxEPD2_154_Z90c, EPD_1in54b_V2, waveshare-1in54b-v2,
              ThinkInk_154_Tricolor_Z90"
       marks="Waveshare's V2, cable HINK-E154A07-A1">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
