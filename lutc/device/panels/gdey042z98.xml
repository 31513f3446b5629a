<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_420c_GDEY042Z98 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdey042z98" title="Good Display GDEY042Z98, 4.2 inch"
       chip="ssd1683" width="400" height="300" colors="bwr"
       gate-scan="ascending" power-pin="true" default-rails="true"
       names="4.2inch e-Paper (B), 4.2inch e-Paper (B) V2, GxEPD2_420c_GDEY042Z98, EPD_4in2b_V2,
              waveshare-4in2b-v2"
       marks="Waveshare's V2">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
