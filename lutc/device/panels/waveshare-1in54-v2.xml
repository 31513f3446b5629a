<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_1in54_V2.c of waveshareteam/e-Paper.
     No rating was found: the maxima are the driver's levels, and 0 to 50 °C is assumed. -->
<panel id="waveshare-1in54-v2" title="Waveshare 1.54 inch V2" chip="ssd1681" width="200" height="200" colors="bw"
       gate-scan="ascending" power-pin="true"
       names="GDEH0154D67, 1.54inch e-Paper, 1.54inch e-Paper V2, EPD_1in54_V2, GxEPD2_154_D67, EP154_200x200,
              ThinkInk_154_Mono_D67"
       marks="V2 on the back, cable HINK-E154A07-A1">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-0.8"/>
</panel>
