<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_2in13_V2.c of waveshareteam/e-Paper.
     No rating was found: the maxima are the driver's levels, and 0 to 50 °C is assumed. -->
<panel id="waveshare-2in13-v2" title="Waveshare 2.13 inch V2" chip="ssd1675a" width="122" height="250" colors="bw"
       gate-scan="ascending" power-pin="true"
       names="GDEH0213B72, 2.13inch e-Paper, 2.13inch e-Paper V2, EPD_2in13_V2, GxEPD2_213_B72,
              ThinkInk_213_Mono_B72, EP213_122x250"
       marks="V2 on the back, cable HINK-E0213A22-A0">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="gate" default="19"/>
  <register code="2c" default="55"/> <!-- VCOM, between the datasheet's -2.1 and -2.2 V -->
</panel>
