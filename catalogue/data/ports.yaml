# The ports that ships sail between, or that go by other names. Every other port is listed with
# its market. A position is [latitude, longitude], near enough to find the sea lane. `bunkers` is
# the series of the nearest bunker port, less the grade.
ports:
  Ras Laffan: {position: [25.93, 51.60], bunkers: bunker-fujairah}
  Das Island: {position: [25.15, 52.88], bunkers: bunker-fujairah}
  Arzew: {position: [35.81, -0.26], bunkers: bunker-rotterdam}
  Snøhvit: {position: [70.69, 23.60], bunkers: bunker-rotterdam, aliases: [Hammerfest, Melkøya]}
  Bonny Island: {position: [4.42, 7.15], bunkers: bunker-rotterdam, aliases: [Bonny]}
  Soyo: {position: [-6.12, 12.33], bunkers: bunker-rotterdam, aliases: [Angola]}
  Punta Europa: {position: [3.78, 8.70], bunkers: bunker-rotterdam}
  Bintulu: {position: [3.27, 113.06], bunkers: bunker-singapore}
  Tangguh: {position: [-2.44, 133.13], bunkers: bunker-singapore}
  Bontang: {position: [0.10, 117.48], bunkers: bunker-singapore}
  Sakhalin: {position: [46.62, 142.90], bunkers: bunker-singapore, aliases: [Prigorodnoye]}
  North West Shelf: {position: [-20.59, 116.77], bunkers: bunker-singapore, aliases: [Dampier, NWS]}
  Gladstone: {position: [-23.77, 151.20], bunkers: bunker-singapore}
  Port Moresby: {position: [-9.34, 146.99], bunkers: bunker-singapore, aliases: [Papua New Guinea]}
  Point Fortin: {position: [10.19, -61.70], bunkers: bunker-houston}
  Sabine Pass: {position: [29.74, -93.87], bunkers: bunker-houston}

  Tokyo Bay: {position: [35.45, 139.80], aliases: [Tokyo]}
  Pyeongtaek: {position: [37.00, 126.78]}
  Incheon: {position: [37.35, 126.60], aliases: [Inchon]}
  Guangdong: {position: [22.57, 114.43], aliases: [Shenzhen]}
  Yung An: {position: [22.81, 120.18]}
  Taipei: {position: [25.16, 121.37]}
  Jurong Island: {position: [1.23, 103.67], bunkers: bunker-singapore, aliases: [Singapore]}
  Map Ta Phut: {position: [12.64, 101.16]}
  Nusantara: {position: [-5.97, 106.80]}
  Arun: {position: [5.22, 97.09]}
  Lampung: {position: [-5.44, 105.94]}
  Malacca: {position: [2.25, 102.06]}
  Dahej: {position: [21.67, 72.51]}
  Qasim: {position: [24.77, 67.30]}
  Jebel Ali: {position: [25.02, 55.06], aliases: [Dubai]}
  Mina Al Ahmadi: {position: [29.06, 48.16]}
  Ain Sukhna: {position: [29.65, 32.36]}
  Aqaba: {position: [29.37, 34.96]}

  Aliaga: {position: [38.82, 26.91]}
  Revithoussa: {position: [37.96, 23.40]}
  Rovigo: {position: [45.09, 12.59]}
  Huelva: {position: [37.17, -6.91], bunkers: bunker-rotterdam}
  Sagunto: {position: [39.63, -0.21], bunkers: bunker-rotterdam}
  Ferrol: {aliases: [Reganosa, Mugardos]}
  Sines: {position: [37.94, -8.85]}
  Montoir: {position: [47.30, -2.14]}
  Zeebrugge: {position: [51.35, 3.22], bunkers: bunker-rotterdam}
  Rotterdam: {position: [51.97, 4.07], bunkers: bunker-rotterdam, aliases: [Gate]}
  Isle of Grain: {position: [51.43, 0.70], aliases: [Grain]}
  Milford Haven: {position: [51.70, -5.05]}

  Altamira: {position: [22.49, -97.87]}
  Manzanillo: {position: [19.01, -104.27]}
  Costa Azul: {position: [31.99, -116.85]}
  Pecem: {position: [-3.53, -38.80], aliases: [Ceara]}
  Salvador: {position: [-12.82, -38.68]}
  Guanabara: {position: [-22.78, -43.13], aliases: [Rio de Janeiro]}
  Escobar: {position: [-34.24, -58.76]}
  Bahia Blanca: {position: [-38.79, -62.29]}
  Quintero: {position: [-32.77, -71.50]}
  Mejillones: {position: [-23.07, -70.39]}
