<?xml version="1.0" encoding="UTF-8"?>
<!-- From the LCMEN2R13EFC1 driver of todd-herbert/heltec-eink-modules. It sets no rails, so they are the
     chip's defaults, which nobody has published. No rating was found: 0 to 50 °C is assumed. -->
<panel id="lcmen2r13efc1" title="Wisevast LCMEN2R13EFC1, 2.13 inch, as in the Heltec Wireless Paper V1.1"
       chip="jd79656" width="122" height="250" colors="bw"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="Heltec Wireless Paper, Heltec Wireless Paper V1.1, LCMEN213EFC1, EInkDisplay_WirelessPaperV1_1"
       marks="V1.1 on the board">
  <temperature min="0" max="50"/>
</panel>
