<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_583c_Z83 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdew0583z83" title="Good Display GDEW0583Z83, 5.83 inch"
       chip="uc8179" width="648" height="480" colors="bwr"
       gate-scan="ascending" source-scan="ascending" power-pin="true" default-rails="true"
       names="5.83inch e-Paper (B) V2, GxEPD2_583c_Z83, EPD_5in83b_V2, waveshare-5in83b-v2"
       marks="Waveshare's V2, cable WFT0583CZ61">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="14"/>
  <rail name="vsl" max="-14"/>
  <setup>
    <send command="15" data="00"/>
    <send command="60" data="22"/>
  </setup>
</panel>
