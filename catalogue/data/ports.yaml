# The ports that ships sail between, or that go by other names. Every other place is listed with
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
  Sabine Pass: {position: [29.74, -93.87], bunkers: bunker-houston, aliases: [Sabine]}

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

  # The markets' other terminals.
  Chita: {position: [34.98, 136.82]}
  Chita-Midorihama: {position: [34.96, 136.81]}
  Futtsu: {position: [35.34, 139.83]}
  Hibiki: {position: [33.94, 130.78]}
  Higashi-Ogishima: {position: [35.48, 139.74]}
  Himeji: {position: [34.76, 134.68]}
  Hitachi: {position: [36.49, 140.63]}
  Joetsu: {position: [37.21, 138.28]}
  Kawagoe: {position: [35.00, 136.69]}
  Mizushima: {position: [34.49, 133.74]}
  Naoetsu: {position: [37.21, 138.27]}
  Negishi: {position: [35.40, 139.64]}
  Niigata: {position: [38.00, 139.24], aliases: [Higashi-Niigata]}
  Ogishima: {position: [35.47, 139.72]}
  Oita: {position: [33.27, 131.71]}
  Sakai: {position: [34.57, 135.41]}
  Sakaide: {position: [34.35, 133.84]}
  Senboku: {position: [34.54, 135.41]}
  Sodegaura: {position: [35.47, 139.97]}
  Sodeshi: {position: [35.03, 138.50], aliases: [Shimizu-Sodeshi, Shimizu]}
  Tobata: {position: [33.92, 130.87]}
  Tomakomai: {position: [42.63, 141.70]}
  Yanai: {position: [33.95, 132.13]}
  Yokkaichi: {position: [34.98, 136.66]}
  Gwangyang: {position: [34.89, 127.78]}
  Samcheok: {position: [37.17, 129.35]}
  Tongyeong: {position: [34.95, 128.43]}
  Taichung: {position: [24.26, 120.50]}
  Beihai: {position: [21.44, 109.53]}
  Dalian: {position: [38.97, 121.90]}
  Dongguan: {position: [22.87, 113.57]}
  Fujian: {position: [25.21, 119.00]}
  Hainan: {position: [19.79, 109.15]}
  Ningbo: {position: [29.89, 122.09], aliases: [Zhejiang]}
  Qingdao: {position: [35.58, 119.76]}
  Rudong: {position: [32.53, 121.42], aliases: [Jiangsu]}
  Shanghai: {position: [30.60, 122.11]}
  Tangshan: {position: [38.93, 118.54]}
  Tianjin: {position: [38.74, 117.72]}
  Zhuhai: {position: [21.90, 113.22]}
  Dabhol: {position: [17.53, 73.15]}
  Hazira: {position: [21.09, 72.62]}
  Kochi: {position: [9.98, 76.22]}
  Marmara: {position: [40.99, 27.98]}
  OLT Toscana: {position: [43.64, 9.99]}
  Panigaglia: {position: [44.07, 9.83]}
  Fos Cavaou: {position: [43.41, 4.90]}
  Fos Tonkin: {position: [43.45, 4.85]}
  Barcelona: {position: [41.34, 2.16]}
  Cartagena: {position: [37.57, -0.96]}
  Ferrol: {position: [43.46, -8.24], aliases: [Reganosa, Mugardos]}
  Bilbao: {position: [43.36, -3.09]}
  Dragon: {position: [51.70, -5.00]}
  South Hook: {position: [51.71, -5.08]}
  Teesside: {position: [54.62, -1.16]}
