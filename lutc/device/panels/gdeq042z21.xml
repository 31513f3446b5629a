<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_420c_Z21 of ZinggJM/GxEPD2, with the rails of EP42R2_400x300 of bitbank2/bb_epaper. That table
     has unequal rails; both default to the lower.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 40 °C is assumed. -->
<panel id="gdeq042z21" title="Good Display GDEQ042Z21, 4.2 inch"
       chip="uc8276" width="400" height="300" colors="bwr"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="4.2inch e-Paper (B), 4.2inch e-Paper (B) V2, GxEPD2_420c_Z21, EPD_4in2b_V2_old,
              waveshare-4in2b-v2-old, EP42R2_400x300, ThinkInk_420_Tricolor_Z21"
       marks="Waveshare's V2">
  <temperature min="0" max="40"/>
  <rail name="vsh" default="10" max="10"/>
  <rail name="vsl" default="-10" max="-12.4"/>
  <rail name="vsh2" default="3"/>
  <rail name="gate" default="20"/>
</panel>
