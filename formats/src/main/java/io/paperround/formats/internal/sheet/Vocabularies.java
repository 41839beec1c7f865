package io.paperround.formats.internal.sheet;

/** The headers of each kind of sheet, in English and Spanish. {@code docs/sheets.md} lists the usual ones. */
final class Vocabularies {
    private static final String SKILLS = "skill habilidades requisitos";
    /** A column for people to read, which needs no notice that it was not used. */
    private static final String NOTES = "notes reason comment comments nota notas motivo";

    private Vocabularies() {}

    static Vocabulary stops() {
        return new Vocabulary("stops customers paradas clientes")
                .field(
                        "id",
                        "stopid customerid clientid locationid stopno stopnumber customerno customernumber code"
                                + " customercode codigo codigocliente idcliente idparada identificador",
                        "no n nr num number numero ref reference referencia cod account")
                .field(
                        "name",
                        "stopname customername clientname shopname nombre nombrecliente",
                        "customer client shop outlet cliente establecimiento")
                .field(
                        "town",
                        "city municipality village municipio localidad poblacion ciudad pueblo",
                        "cluster locality")
                .field("lat", "latitude latitud", "")
                .field("lon", "lng long longitude longitud", "")
                .field("coordinates", "coords latlon latlng latlong coordenadas", "gps")
                .field(
                        "deliver",
                        "delivery deliveries demand entrega entregas entregar demanda",
                        "delivered quantity qty drop dropoff cantidad")
                .field(
                        "collect",
                        "collection collections return returns pickup pickups recogida recogidas recoger devolucion"
                                + " devoluciones",
                        "collected returned")
                .field(
                        "service",
                        "servicetime services servicesec servicesecs serviceseconds servicetimes servicetimesec"
                                + " servicetimeseconds servicio servicios serviciosegundos tiempodeservicio"
                                + " tiemposervicio",
                        "")
                .field(
                        "service_minutes",
                        "servicemin servicemins servicetimemin servicetimemins servicetimeminutes serviciomin"
                                + " serviciominutos tiempodeserviciomin",
                        "")
                .field(
                        "opens",
                        "open opening openingtime opensat earliest windowstart timewindowstart twstart abre apertura",
                        "desde")
                .field(
                        "closes",
                        "close closing closingtime closesat latest windowend timewindowend twend cierra cierre",
                        "hasta")
                .field("windows", "window timewindow timewindows openinghours horario", "hours")
                .field("skills", SKILLS, "requires")
                .field("priority", "prioridad", "")
                .field("type", "tipo", "")
                .measured("deliver", "collect")
                .numbered("opens", "closes", "windows");
    }

    static Vocabulary fleet() {
        return new Vocabulary("fleet vehicles vans flota vehiculos")
                .field("id", "vehicle vehicleid van vehiculo furgoneta", "name nombre plate matricula")
                .field("count", "quantity qty available cantidad", "vehicles number numero unidades")
                .field("capacity", "capacidad maxload cargamaxima", "payload")
                .field("start", "startdepot inicio origen", "depot from deposito")
                .field("end", "enddepot fin destino", "to")
                .field("shift", "turno jornada horario", "hours")
                .field("shift_start", "starttime inicioturno", "")
                .field("shift_end", "endtime finturno", "")
                .field("skills", SKILLS, "equipment")
                .field("max_stops", "maximumstops maxparadas", "")
                .field("max_km", "maximumkm maxdistancekm kmmax", "")
                .field("fixed_cost", "costefijo costofijo", "")
                .field("cost_per_hour", "costhour hourlycost costeporhora costehora", "")
                .field("cost_per_km", "costkm costeporkm costekm", "")
                .field("note", "", NOTES)
                .measured("capacity");
    }

    static Vocabulary forbidden() {
        return new Vocabulary("forbidden forbid forbiddenlegs prohibidos")
                .field("from", "fromid fromstop origin desde de origen", "")
                .field("to", "toid tostop destination hasta a destino", "")
                .field("both_ways", "both bothdirections ambossentidos", "")
                .field("note", "", NOTES);
    }

    static Vocabulary routes() {
        return new Vocabulary("routes plan rutas")
                .field("vehicle", "vehicleid van truck vehiculo furgoneta", "route round ruta")
                .field("driver", "conductor repartidor", "")
                .field("id", "stopid customerid idparada idcliente code codigo", "stop parada customer cliente")
                .field("stops", "stopids paradas", "")
                .field("order", "sequence seq position orden secuencia", "no")
                // In a driver sheet the user's own columns follow, and one of them may well be yesterday's van.
                .endingAt("onboard");
    }
}
